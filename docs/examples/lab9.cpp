// A Lab 9 program with one mistake in it, for trying lab9 check and lab9 mark.
#include <iostream>
#include <iomanip>
#include <cmath>
using namespace std;

double calcFrictionFactor(double R, double D, double epsilon) {
    double previous, f = 0.3164 * pow(R, -0.25);
    do {
        previous = f;
        f = pow(2 * log10(epsilon / D / 3.7 + 2.51 / (R * sqrt(previous))), -2);
    } while (fabs(f - previous) > 0.000001);
    return f;
}

double calcReynolds(double rho, double V, double D, double mu) {
    return rho * V * D / mu;
}

double calcPressureLoss(double V, double L, double D, double rho, double mu, double epsilon) {
    double R = calcReynolds(rho, V, D, mu);
    if (R < 3500) {
        return -1;
    }
    return calcFrictionFactor(R, D, epsilon) * (L / D) * rho * V * V;
}

void printTable(double V, double L, double rho, double mu, double epsilon) {
    cout << "Diameter (m)   Pressure Drop (Pa)" << endl << fixed;
    for (int row = 1; row <= 15; row++) {
        double D = row * 0.05;
        double loss = calcPressureLoss(V, L, D, rho, mu, epsilon);
        cout << setw(8) << setprecision(2) << D << setw(20);
        if (loss == -1) {
            cout << "******" << endl;
        } else {
            cout << setprecision(1) << loss << endl;
        }
    }
}

int main() {
    const double DENSITY = 998.2, VISCOSITY = 1.002e-3, ROUGHNESS = 0.045e-3;
    double V, L;
    cout << "Velocity and length: ";
    while (cin >> V >> L && !(V == -1 && L == -1)) {
        if (V < 0 || L < 0) {
            cout << "Invalid data." << endl;
        } else {
            printTable(V, L, DENSITY, VISCOSITY, ROUGHNESS);
        }
        cout << "Velocity and length: ";
    }
    return 0;
}
