// The lab in C++, written from the handout: the speed peer, and a correct submission for `lab9 check`.
#include <cmath>
#include <iomanip>
#include <iostream>

using namespace std;

double calcFrictionFactor(double R, double D, double epsilon) {
    double f = 0.3164 * pow(R, -0.25), previous;
    do {
        previous = f;
        double bracket = 2 * log10(epsilon / D / 3.7 + 2.51 / (R * sqrt(previous)));
        f = 1 / (bracket * bracket);
    } while (fabs(f - previous) > 0.000001);
    return f;
}

double calcReynolds(double rho, double V, double D, double mu) {
    return rho * V * D / mu;
}

double calcPressureLoss(double V, double L, double D, double rho, double mu, double epsilon) {
    double R = calcReynolds(rho, V, D, mu);
    return R < 3500 ? -1 : calcFrictionFactor(R, D, epsilon) * (L / D) * rho * (V * V / 2);
}

void printTable(double V, double L, double rho, double mu, double epsilon) {
    cout << "\n   Diameter (m)       Pressure Drop (Pa)\n--------------------------------------------\n" << fixed;
    for (int i = 0; i < 15; i++) {
        double D = (i + 1) * 0.05;
        double loss = calcPressureLoss(V, L, D, rho, mu, epsilon);
        cout << setw(12) << setprecision(2) << D << ' ' << setw(23);
        if (loss == -1) {
            cout << "********";
        } else {
            cout << setprecision(1) << loss;
        }
        cout << '\n';
    }
    cout << '\n';
}

int main() {
    const double rho = 998.2, mu = 1.002e-3, epsilon = 0.045 / 1000;

    // As fast as iostream goes: not synchronised with stdio, and no flush before each read.
    ios::sync_with_stdio(false);
    cin.tie(nullptr);

    double V, L;
    while (cout << "Enter flow velocity and distance (-1 -1 to terminate): ", cin >> V >> L) {
        if (V == -1 && L == -1) {
            break;
        }
        if (V < 0 || L < 0) {
            cout << "Invalid data ignored.\n";
        } else {
            printTable(V, L, rho, mu, epsilon);
        }
    }
}
