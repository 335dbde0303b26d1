namespace Lab9.Input.Workbooks;

/// <summary>Gives every cell of a merged range the value that is shown across it.</summary>
internal static class MergedCells
{
    // A range may reach to the edge of the sheet, far past any table.
    private const int WidestFill = 256;

    /// <summary>A row with no cell of its own stays empty, since it only makes the row above look taller.</summary>
    public static IEnumerable<SheetRow> Fill(IEnumerable<SheetRow> rows, List<MergedRange> ranges)
    {
        ILookup<int, MergedRange> byTop = ranges.ToLookup(range => range.Top);
        List<(MergedRange Range, SheetCell Cell)> open = [];
        foreach (SheetRow row in rows)
        {
            open.RemoveAll(merge => merge.Range.Bottom < row.Index);
            if (open.Count == 0 && !byTop.Contains(row.Index))
            {
                yield return row;
                continue;
            }

            // A lone text from the first column on is a title or a note, and not a value for each column.
            bool isABanner = open.Count == 0 && row.Cells is [{ Column: 0, Number: null }] && byTop[row.Index].All(range => range.Right > 0);
            Dictionary<int, SheetCell> cells = row.Cells.DistinctBy(cell => cell.Column).ToDictionary(cell => cell.Column);
            open.AddRange(byTop[row.Index].Where(range => !isABanner && cells.ContainsKey(range.Left)).Select(range => (range, cells[range.Left])));
            foreach ((MergedRange range, SheetCell shown) in open)
            {
                for (int column = range.Left; column <= Math.Min(range.Right, range.Left + WidestFill); column++)
                {
                    cells[column] = shown with { Column = column };
                }
            }

            yield return row with { Cells = [.. cells.Values] };
        }
    }
}
