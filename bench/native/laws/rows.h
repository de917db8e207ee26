/* One line a row: its name, the blocks of its model file, and the same formula in C over T, g and fs.
 * The including file defines LAW, and SOLVED for a stress law that has no closed form.
 */
#define JSON(...) #__VA_ARGS__
#define BLOCK(...) "{" #__VA_ARGS__ "}"

#define TEMPERATURE(name, block, formula) LAW("temperature/" name, JSON("temperature":) block, formula)

/* Gas cells lie past the law's pole, and would be bad cells without etaMax. */
#define WITH_POLE(name, block, formula) TEMPERATURE(name, block JSON(, "limits": {"etaMax": 1e6}), fmin(1e6, formula))

#define MELT (1.85e-4 * exp(15380 / R / T))
#define LINEAR clamp((996.8 - T) / (996.8 - 825.6), 0, 1)
#define MUSH(name, fraction, slurry, factor)                                                                     \
    LAW(name, JSON("temperature": {"law": "arrhenius", "A": 1.85e-4, "E": 15380}, "limits": {"etaMax": 0.5},     \
                   "solidFraction":) fraction JSON(, "slurry":) slurry, fmin(0.5, MELT * (factor)))
#define FRACTION(name, block, formula) MUSH("solidFraction/" name, block, BLOCK("law": "exponential", "B": 5.161), exp(5.161 * (formula)))
#define SLURRY(name, block, factor) MUSH("slurry/" name, BLOCK("law": "linear", "liquidus": 996.8, "solidus": 825.6), block, factor)

#define aT exp(45000 / R * (1 / T - 1 / 920.0))
#define PLATEAUS(share) (aT * (0.002 + 2.998 * (share)))
#define SHIFTED JSON("temperature": {"law": "arrhenius", "etaRef": 3, "TRef": 920, "E": 45000}, "shear":)
#define SHEAR(name, block, formula) LAW("shear/" name, SHIFTED block, formula)
#define CAPPED(name, block, formula) LAW("shear/" name, SHIFTED block JSON(, "limits": {"etaMax": 1e6}), fmin(1e6, formula))
#define STRESS(name, block, solver, eta_inf) SOLVED("shear/" name, SHIFTED block, solver, 3 * aT, eta_inf)
#define STEEL(name, block, c0, k) \
    LAW(STEEL_ROWS name, JSON("limits": {"etaMin": 1e-6, "etaMax": 2}, "shear":) block, clamp((c0) / fmax(1 - k * g, 1e-30), 1e-6, 2))

TEMPERATURE("constant", BLOCK("law": "constant", "eta": 0.002), 0.002)
TEMPERATURE("arrhenius", BLOCK("law": "arrhenius", "A": 5.696e-4, "E": 18730), 5.696e-4 * exp(18730 / R / T))
TEMPERATURE("weymann-frenkel", BLOCK("law": "weymann-frenkel", "A": 1.656e-9, "E": 143700), 1.656e-9 * T * exp(143700 / R / T))
TEMPERATURE("takahira", BLOCK("law": "takahira", "etaRef": 0.002722, "TRef": 613.9, "cp": 31.19), 0.984e-3 * exp(log(0.002722 / 0.984e-3) * 613.9 / T - 31.19 / (4 * R) * (1 - 613.9 / T)))
TEMPERATURE("exponential", BLOCK("law": "exponential", "etaRef": 5.219, "TRef": 900, "b": 0.005876), 5.219 * exp(-0.005876 * (T - 900)))
WITH_POLE("vft", BLOCK("law": "vft", "A": 3.514e-4, "B": 4846, "T0": 390.9), 3.514e-4 * exp(4846 / (T - 390.9)))
WITH_POLE("wlf", BLOCK("law": "wlf", "etaRef": 92.47, "TRef": 769, "C1": 8.213, "C2": 88.66), 92.47 * exp(-log(10) * 8.213 * (T - 769) / (88.66 + T - 769)))
TEMPERATURE("table", BLOCK("law": "table", "T": [800, 870, 950, 1010, 1120], "eta": [9, 5, 3.5, 2, 1.5]), exp(polyline(-1 / T, POINTS(-1 / 800., -1 / 870., -1 / 950., -1 / 1010., -1 / 1120.), POINTS(log(9), log(5), log(3.5), log(2), log(1.5)))))
TEMPERATURE("formula", BLOCK("law": "formula", "eta": "1e-3*10^(2570/T - 0.8224)"), 1e-3 * exp(log(10) * (2570 / T - 0.8224)))

FRACTION("field", BLOCK("law": "field"), fs)
FRACTION("linear", BLOCK("law": "linear", "liquidus": 996.8, "solidus": 825.6), LINEAR)
FRACTION("lever", BLOCK("law": "lever", "liquidus": 996.8, "solidus": 825.6, "solventMelting": 1055, "k": 0.3699), clamp((996.8 - T) / ((1 - 0.3699) * (1055 - fmin(T, 996.8))), T > 825.6 ? 0 : 1, 1))
FRACTION("scheil", BLOCK("law": "scheil", "liquidus": 996.8, "solidus": 825.6, "solventMelting": 1076, "k": 0.1627), fmax(1 - pow((1076 - fmin(T, 996.8)) / (1076 - 996.8), 1 / (0.1627 - 1)), T > 825.6 ? 0 : 1))
FRACTION("table", BLOCK("law": "table", "T": [830, 850, 900, 960, 995], "fs": [1, 0.6, 0.45, 0.25, 0]), polyline(T, POINTS(830, 850, 900, 960, 995), POINTS(1, 0.6, 0.45, 0.25, 0)))

SLURRY("einstein", BLOCK("law": "einstein"), 1 + 2.5 * LINEAR)
SLURRY("roscoe", BLOCK("law": "roscoe"), pow(fmax(1 - 1.35 * LINEAR, 1e-30), -2.5))
SLURRY("krieger-dougherty", BLOCK("law": "krieger-dougherty", "fsMax": 0.6211, "intrinsic": 3.726), pow(fmax(1 - LINEAR / 0.6211, 1e-30), -3.726 * 0.6211))
SLURRY("quemada", BLOCK("law": "quemada", "fsMax": 0.5042), pow(fmax(1 - LINEAR / 0.5042, 1e-30), -2))
SLURRY("thomas", BLOCK("law": "thomas"), 1 + 2.5 * LINEAR + 10.05 * LINEAR * LINEAR + 0.00273 * exp(16.6 * LINEAR))
SLURRY("exponential", BLOCK("law": "exponential", "B": 5.161), exp(5.161 * LINEAR))
SLURRY("formula", BLOCK("law": "formula", "factor": "1 + 40*fs^2*exp(3*fs)"), 1 + 40 * LINEAR * LINEAR * exp(3 * LINEAR))

SHEAR("newtonian", BLOCK("law": "newtonian"), 3 * aT)
SHEAR("cross", BLOCK("law": "cross", "etaInf": "0.002*aT", "lambda": "2.453*aT", "m": 0.811), PLATEAUS(1 / (1 + pow(2.453 * aT * g, 0.811))))
SHEAR("carreau", BLOCK("law": "carreau", "etaInf": "0.002*aT", "lambda": "0.8*aT", "n": 0.6843), PLATEAUS(pow(1 + pow(0.8 * aT * g, 2), (0.6843 - 1) / 2)))
SHEAR("carreau-yasuda", BLOCK("law": "carreau-yasuda", "etaInf": "0.002*aT", "lambda": "1.429*aT", "n": 0.1298, "a": 0.3644), PLATEAUS(pow(1 + pow(1.429 * aT * g, 0.3644), (0.1298 - 1) / 0.3644)))
SHEAR("gahleitner", BLOCK("law": "gahleitner", "etaInf": "0.002*aT", "lambda": "0.1987*aT", "a": 2.406, "p": 0.1004), PLATEAUS(pow(1 + pow(0.1987 * aT * g, 2.406), -0.1004)))
SHEAR("vinogradov-malkin", BLOCK("law": "vinogradov-malkin", "etaInf": "0.002*aT", "c1": 0.2774, "c2": 0.002868, "p": 0.4363), PLATEAUS(1 / (1 + pow(g, 0.4363) * (0.2774 + 0.002868 * pow(g, 0.4363)))))
SHEAR("eyring", BLOCK("law": "eyring", "beta": "4.034*aT"), 3 * aT * eyring(4.034 * aT * g))
SHEAR("sutterby", BLOCK("law": "sutterby", "beta": "0.01235*aT", "alpha": 1.218), 3 * aT * pow(eyring(0.01235 * aT * g), 0.218))
SHEAR("powell-eyring", BLOCK("law": "powell-eyring", "etaInf": "0.002*aT", "beta": "6.568*aT"), PLATEAUS(eyring(6.568 * aT * g)))
SHEAR("powell-sutterby", BLOCK("law": "powell-sutterby", "etaInf": "0.002*aT", "beta": "0.04465*aT", "alpha": 1.495), PLATEAUS(pow(eyring(0.04465 * aT * g), 0.495)))
SHEAR("phillips-deutsch", BLOCK("law": "phillips-deutsch", "c2": 0.001034, "c3": 0.00464), 3 * aT * (1 + 0.001034 * g * g) / (1 + 0.00464 * g * g))
CAPPED("power-law", BLOCK("law": "power-law", "K": "4.503*aT", "n": 0.5471), 4.503 * aT * pow(g, 0.5471 - 1))
CAPPED("ellis-sisko", BLOCK("law": "ellis-sisko", "c": 0.5429, "p": 0.4385), 3 * aT + 0.5429 * pow(g, 0.4385 - 1))
CAPPED("sisko", BLOCK("law": "sisko", "etaInf": "0.002*aT", "K": 4.677, "n": 0.4028), 0.002 * aT + 4.677 * pow(g, 0.4028 - 1))
SHEAR("bingham", BLOCK("law": "bingham", "tau0": 2.913, "m": 473.3), 3 * aT + papanastasiou(473.3 * g) * 2.913 / g)
CAPPED("herschel-bulkley", BLOCK("law": "herschel-bulkley", "tau0": 50.52, "K": "6.138*aT", "n": 0.4115), 6.138 * aT * pow(g, 0.4115 - 1) + 50.52 / g)
SHEAR("casson", BLOCK("law": "casson", "tau0": 89.34, "m": 524.7), pow(sqrt(3 * aT) + sqrt(papanastasiou(524.7 * g) * 89.34 / g), 2))
SHEAR("formula", BLOCK("law": "formula", "eta": "eta0/(1 + (0.5*aT*gammaDot)^0.7) + 0.01*log(2 + gammaDot)"), 3 * aT / (1 + pow(0.5 * aT * g, 0.7)) + 0.01 * log(2 + g))
SHEAR("cross, m a table of T", BLOCK("law": "cross", "etaInf": "0.002*aT", "lambda": "2.453*aT", "m": {"T": [800, 870, 950, 1010, 1120], "values": [0.9, 0.8, 0.6, 0.55, 0.3]}), PLATEAUS(1 / (1 + pow(2.453 * aT * g, polyline(T, POINTS(800, 870, 950, 1010, 1120), POINTS(0.9, 0.8, 0.6, 0.55, 0.3))))))
LAW("shear/cross, semi-solid", JSON("temperature": {"law": "arrhenius", "A": 1.85e-4, "E": 15380}, "solidFraction": {"law": "linear", "liquidus": 996.8, "solidus": 825.6}, "slurry": {"law": "exponential", "B": 5.161}, "shear": {"law": "cross", "etaInf": "etaT", "lambda": 0.231, "m": 0.8243}), MELT * (1 + (exp(5.161 * LINEAR) - 1) / (1 + pow(0.231 * g, 0.8243))))

STRESS("ellis", BLOCK("law": "ellis", "tauHalf": 2.305, "alpha": 1.965), METER(2.305, 1.965), 0)
STRESS("meter", BLOCK("law": "meter", "etaInf": "0.002*aT", "tauM": 136, "alpha": 3.354), METER(136, 3.354), 0.002 * aT)
STRESS("meter, constant etaInf", BLOCK("law": "meter", "etaInf": 0.002, "tauM": 136, "alpha": 3.354), METER(136, 3.354), 0.002)
SHEAR("peek-mclean", BLOCK("law": "peek-mclean", "etaInf": "0.002*aT", "tauM": 309.1), quadratic_root(3 * aT, 0.002 * aT, g / 309.1))
SHEAR("peek-mclean, constant etaInf", BLOCK("law": "peek-mclean", "etaInf": 0.002, "tauM": 309.1), quadratic_root(3 * aT, 0.002, g / 309.1))
STRESS("reiner-philippoff", BLOCK("law": "reiner-philippoff", "etaInf": "0.002*aT", "tauM": 8.13), METER(8.13, 3), 0.002 * aT)
STRESS("reiner-philippoff, constant etaInf", BLOCK("law": "reiner-philippoff", "etaInf": 0.002, "tauM": 8.13), METER(8.13, 3), 0.002)
SHEAR("krieger-dougherty", BLOCK("law": "krieger-dougherty", "etaInf": "0.002*aT", "tauC": 444.1), quadratic_root(3 * aT, 0.002 * aT, g / 444.1))
SHEAR("krieger-dougherty, constant etaInf", BLOCK("law": "krieger-dougherty", "etaInf": 0.002, "tauC": 444.1), quadratic_root(3 * aT, 0.002, g / 444.1))
STRESS("seely", BLOCK("law": "seely", "etaInf": "0.002*aT", "sigma": 0.01025), SEELY(0.01025), 0.002 * aT)
STRESS("seely, constant etaInf", BLOCK("law": "seely", "etaInf": 0.002, "sigma": 0.01025), SEELY(0.01025), 0.002)
SHEAR("steiger-ory", BLOCK("law": "steiger-ory", "c1": "1.219/aT", "c2": 1.269e-4), cubic_root(aT / 1.219, 1.269e-4, g))
STEEL("1", BLOCK("law": "mkh1", "composition": {"C": 0.5, "S": 0.027}), 0.1036 * 0.3 + 0.007434 * 0.5 + 0.3179 * log10(T - 273.15) - 1.029, 0.0187)
STEEL("2", BLOCK("law": "mkh2", "composition": {"C": 0.5, "S": 0.027}), 0.8355 * 0.3 + 0.1738 * 0.5 + 0.0975 * log10(T - 273.15), 0.01767)
STEEL("3", BLOCK("law": "mkh3", "composition": {"P": 0.015}), 6.792 * 0.015 - 0.04884, 0.01767)
