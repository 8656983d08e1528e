package org.tfbs.bench;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the JMH benchmarks whose names match the argument, then prints each {@link Ratio} beside its targets. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException, ClassNotFoundException {
        Map<String, Result<?>> results = new LinkedHashMap<>();
        for (RunResult run :
                new Runner(new OptionsBuilder().include(arguments[0]).build()).run()) {
            results.put(run.getParams().getBenchmark(), run.getPrimaryResult());
        }
        System.out.printf("%n| work | ratio | must | aim |%n|---|---|---|---|%n");
        for (var entry : results.entrySet()) {
            int dot = entry.getKey().lastIndexOf('.');
            String owner = entry.getKey().substring(0, dot);
            for (var method : Class.forName(owner).getMethods()) {
                if (method.getName().equals(entry.getKey().substring(dot + 1))) {
                    for (Ratio ratio : method.getAnnotationsByType(Ratio.class)) {
                        print(ratio, entry.getValue(), results.get(owner + "." + ratio.against()));
                    }
                }
            }
        }
    }

    private static void print(Ratio ratio, Result<?> measured, Result<?> baseline) {
        if (baseline == null) {
            System.out.printf("| %s | %s was not run | | |%n", ratio.label(), ratio.against());
            return;
        }
        if (!measured.getScoreUnit().equals(baseline.getScoreUnit())) {
            throw new IllegalStateException(ratio.label() + " compares different units");
        }
        double value = measured.getScore() / baseline.getScore();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3g | %s | %s |%n",
                ratio.label(),
                value,
                verdict(value, ratio.must()),
                verdict(value, ratio.aim()));
    }

    private static String verdict(double value, double target) {
        return Double.isNaN(target)
                ? ""
                : String.format(Locale.ROOT, "%.4g, %s", target, value <= target ? "met" : "not met");
    }
}
