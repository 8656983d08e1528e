"""Prices the benchmark's classical American put with QuantLib.

Reads lines of "<engine> <count>", prices the put that many times, and prints the last price.
"""
import sys

import QuantLib as ql

today = ql.Date(2, 1, 2025)
ql.Settings.instance().evaluationDate = today
days = ql.Actual365Fixed()


def curve(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(today, rate, days))


process = ql.BlackScholesMertonProcess(
    ql.QuoteHandle(ql.SimpleQuote(100)),
    curve(0.01),
    curve(0.05),
    ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.3, days)),
)
engines = {
    "differences": ql.FdBlackScholesVanillaEngine(process, 1600, 400),
    "integral": ql.QdFpAmericanEngine(process, ql.QdFpAmericanEngine.accurateScheme()),
}
put = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Put, 100), ql.AmericanExercise(today, today + 365))

for line in sys.stdin:
    name, count = line.split()
    put.setPricingEngine(engines[name])
    for _ in range(int(count)):
        put.recalculate()
    print(put.NPV(), flush=True)
