package org.tfbs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tfbs.host.poi.RecalculatedFile;
import org.tfbs.host.poi.Recalculation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "recalc",
        description = "Recalculates a workbook without a spreadsheet program, and keeps all else in it."
                + " A cell that cannot be calculated keeps its old value and is listed.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RecalcCommand implements Callable<Integer> {
    private static final int ERRORS_SHOWN = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IN.xlsx", description = "The workbook, .xlsx or .xlsm.")
    private Path source;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.xlsx",
            description = "Where to write the result. It may be the workbook itself.")
    private Path target;

    @Override
    public Integer call() throws IOException {
        Recalculation done = RecalculatedFile.write(source, target);
        PrintWriter out = spec.commandLine().getOut();
        List<Recalculation.Note> kept = done.kept();
        kept.forEach(note -> out.println(note.cell() + " keeps its old value: " + note.text()));
        List<Recalculation.Note> errors = done.errors();
        errors.stream().limit(ERRORS_SHOWN).forEach(note -> out.println(note.cell() + " gives " + note.text()));
        if (errors.size() > ERRORS_SHOWN) {
            out.println((errors.size() - ERRORS_SHOWN) + " more formulas give errors.");
        }
        out.println("Wrote " + target + ". Formulas calculated: " + done.calculated()
                + (kept.isEmpty() ? "." : "; left as they were: " + kept.size() + "."));
        return 0;
    }
}
