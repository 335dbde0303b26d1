// Linked with a student's program, so that one compile serves every check. The environment says what a run does.
//   LAB9_CALL=NAME         Call that function, print each result after "@lab9 ", and end.
//   LAB9_ARGUMENTS=COUNT NUMBER...   The arguments of those calls, COUNT at a time.
//   LAB9_AFTER_SET_UP=1    Make the calls when main first calls one of the lab's functions, and not as main starts.
//   LAB9_REPLACE=NAME...   These functions do what the handout's do.
//   LAB9_WATER=1           The handout's calcPressureLoss uses the lab's water and steel, whatever it is given.
// It is C++98, which is what Dev-C++ compiles.
#include <iostream>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <string>
#include <unistd.h>

typedef double (*lab9_caller)(double *);

static lab9_caller requested = 0;
static bool waitingForSetUp = false;

static const char *setting(const char *variable) {
    const char *value = getenv(variable);
    return value ? value : "";
}

// A program may have unsynchronised cout from printf, so both are flushed around what is printed here.
static void flushOutput() {
    std::cout.flush();
    fflush(stdout);
}

static void makeTheCallsAndEnd() {
    char *rest;
    int count = (int)strtod(setting("LAB9_ARGUMENTS"), &rest);
    flushOutput();
    printf("\n@lab9 start\n");
    while (*rest != '\0') {
        double arguments[6];
        for (int i = 0; i < count; i++) {
            arguments[i] = strtod(rest, &rest);
        }
        flushOutput();
        double result = requested(arguments);
        flushOutput();
        printf("\n@lab9 %.16e\n", result);
    }
    flushOutput();
    _exit(0);
}

bool lab9_register(const char *name, lab9_caller caller) {
    if (requested == 0 && strcmp(name, setting("LAB9_CALL")) == 0) {
        requested = caller;
    }
    return true;
}

void lab9_main_starts() {
    // Else a crash or a hang would lose the lines that were still in the buffer.
    setvbuf(stdout, 0, _IOLBF, 4096);
    if (*setting("LAB9_CALL") == '\0') {
        return;
    }
    if (requested == 0) {
        _exit(0);
    }
    waitingForSetUp = *setting("LAB9_AFTER_SET_UP") == '1';
    if (!waitingForSetUp) {
        makeTheCallsAndEnd();
    }
}

bool lab9_is_replaced(const char *name) {
    if (waitingForSetUp) {
        waitingForSetUp = false;
        makeTheCallsAndEnd();
    }
    return strstr(setting("LAB9_REPLACE"), name) != 0;
}

double lab9_calcFrictionFactor(double R, double D, double epsilon) {
    double f = 0.3164 * pow(R, -0.25);
    double previous = 0;
    for (int pass = 0; pass < 1000 && fabs(f - previous) > 0.000001; pass++) {
        previous = f;
        f = pow(2 * log10(epsilon / D / 3.7 + 2.51 / (R * sqrt(previous))), -2.0);
    }
    return f;
}

double lab9_calcReynolds(double rho, double V, double D, double mu) {
    return rho * V * D / mu;
}

double lab9_calcPressureLoss(double V, double L, double D, double rho, double mu, double epsilon) {
    if (*setting("LAB9_WATER") == '1') {
        rho = 998.2;
        mu = 1.002e-3;
        epsilon = 0.045e-3;
    }
    double R = lab9_calcReynolds(rho, V, D, mu);
    if (R < 3500) {
        return -1;
    }
    return lab9_calcFrictionFactor(R, D, epsilon) * (L / D) * rho * (V * V / 2);
}

double lab9_printTable(double V, double L, double rho, double mu, double epsilon) {
    // The table is written in one piece, since stdout is flushed at every line end.
    std::string table = "\nDiameter (m)  Pressure Drop (Pa)\n";
    for (int row = 1; row <= 15; row++) {
        double D = row * 0.05;
        double drop = lab9_calcPressureLoss(V, L, D, rho, mu, epsilon);
        char line[400];
        sprintf(line, drop == -1 ? "%.2f ********\n" : "%.2f %.1f\n", D, drop);
        table += line;
    }
    flushOutput();
    fputs(table.c_str(), stdout);
    flushOutput();
    return 0;
}
