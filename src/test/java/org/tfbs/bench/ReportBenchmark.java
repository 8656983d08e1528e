package org.tfbs.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.tfbs.cli.Main;
import org.tfbs.testing.MadeUpChain;
import org.tfbs.testing.Run;

/** The report command as a user runs it: in a new JVM, with a heap of 512 MB, on 20,000 quotes at 50 expiries. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
public class ReportBenchmark extends Timed {
    private Path chain;
    private Path workbook;

    @Setup
    public void writeChain() throws IOException {
        chain = Files.writeString(
                Files.createTempFile("chain", ".csv"),
                MadeUpChain.marketLike(50, 200).csv());
        workbook = Files.createTempFile("report", ".xlsx");
    }

    @TearDown
    public void removeFiles() throws IOException {
        Files.delete(chain);
        Files.delete(workbook);
    }

    /** The yardstick of a target that is stated in time. */
    @Benchmark
    @Measurement(iterations = 1)
    public void oneSecond() throws InterruptedException {
        Thread.sleep(1000);
    }

    @Benchmark
    @Measurement(iterations = 3)
    @Ratio(label = "report on 20,000 quotes in 512 MB / 1 s", against = "oneSecond", must = 20)
    public Run report() throws IOException, InterruptedException {
        Run run = Run.of(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "report",
                chain.toString(),
                "-o",
                workbook.toString()));
        if (run.status() != 0) {
            throw new IllegalStateException(run.err());
        }
        return run;
    }
}
