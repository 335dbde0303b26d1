namespace Lab9.Grading.Records;

/// <summary>What was seen. Reports spell RowCount as row-count, and scripts rely on that spelling.</summary>
internal enum FindingCode
{
    MinusOnePrinted,
    RoughnessInMm,
    RowCount,
    SentinelEither,
    SentinelRejected,
    ZeroRejected,
    NoValidation,
    TableAfterSentinel,
    StrayOutput,
    WrongValue,
    Timeout,
    OutputLimit,
    Crash,
    CompileError,
    MissingFunction,
    Signature,
    IgnoresParameter,
    FrictionChanged,
    NoHeading,
    NoSource,
}

/// <summary>Why it happened, where that is proven. Scripts rely on these spellings too.</summary>
internal enum Cause
{
    Formula,
    Constant,
    Swapped,
    Unit,
    Float,
    ReynoldsLimit,
    Decimals,
    Rows,
    ValueAfterAsterisks,
    MessageOnSentinel,
    StopsOnInvalid,
    WrongSentinel,
    NoLoop,
    AsksToContinue,
    IntegerInput,
    EarlierPart,
    MemoryLimit,
    FileLimit,
    StrayCharacter,
}
