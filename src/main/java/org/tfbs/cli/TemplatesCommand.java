package org.tfbs.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tfbs.files.FileRefusal;
import org.tfbs.files.WholeFile;
import org.tfbs.workbook.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "templates", description = "Writes the template workbooks, replacing files of the same names.")
final class TemplatesCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write them in. It is made if it is missing.")
    @SuppressWarnings("NullAway.Init")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FileRefusal(folder, "is a file; name a folder for the workbooks");
        }
        for (Templates.Template template : Templates.ALL) {
            Path file = folder.resolve(template.fileName());
            WholeFile.write(file, out -> out.write(template.bytes()));
            spec.commandLine().getOut().println(file);
        }
        return 0;
    }
}
