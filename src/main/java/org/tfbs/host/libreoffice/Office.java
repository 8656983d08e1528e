package org.tfbs.host.libreoffice;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * An installed LibreOffice, and its two command-line programs.
 *
 * @param programs the folder that holds soffice and unopkg
 * @param settings {@code -env:} arguments for both, such as which profile to use
 */
public record Office(Path programs, List<String> settings) {
    /** What a program printed, and whether it succeeded. */
    public record Outcome(boolean succeeded, String output) {}

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final int PATIENCE_MINUTES = 5;

    /** The one on the PATH, or else in a usual place. */
    public static Optional<Office> find() {
        Stream<String> path = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        Stream<String> usual = Stream.of(
                System.getenv().getOrDefault("ProgramFiles", "C:\\Program Files") + "\\LibreOffice\\program",
                "/Applications/LibreOffice.app/Contents/MacOS",
                "/usr/lib/libreoffice/program",
                "/usr/lib64/libreoffice/program");
        return Stream.concat(path, usual)
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> in(new File(folder)).stream())
                .findFirst();
    }

    /** The one whose programs are in this folder, or are linked to from it. */
    public static Optional<Office> in(File folder) {
        try {
            File soffice = new File(folder, executable("soffice"));
            Path programs = soffice.getCanonicalFile().toPath().resolveSibling("");
            return soffice.canExecute() && Files.isExecutable(programs.resolve(executable("unopkg")))
                    ? Optional.of(new Office(programs, List.of()))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The same office, with one of its bootstrap variables pointed at a folder. */
    public Office with(String variable, Path folder) {
        List<String> more = new ArrayList<>(settings);
        more.add("-env:" + variable + "=" + folder.toUri().toASCIIString().replaceFirst("/$", ""));
        return new Office(programs, more);
    }

    /** Runs unopkg, which as root works only on the extensions that all users share. */
    public Outcome unopkg(String command, String... arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of(command));
        if (isRoot()) {
            all.add("--shared");
        }
        all.addAll(List.of(arguments));
        return run("unopkg", all);
    }

    /** Loads documents without a window, and saves each in the folder in a format such as csv, xlsx or pdf. */
    public Outcome convert(String format, Path folder, List<Path> documents) throws IOException {
        List<String> all = new ArrayList<>(List.of("--headless", "--norestore", "--convert-to", format, "--outdir"));
        Stream.concat(Stream.of(folder), documents.stream())
                .forEach(path -> all.add(path.toAbsolutePath().toString()));
        return run("soffice", all);
    }

    static boolean isRoot() {
        return !WINDOWS && "root".equals(System.getProperty("user.name"));
    }

    private Outcome run(String program, List<String> arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(programs.resolve(executable(program)).toString()));
        command.addAll(arguments);
        command.addAll(settings);
        Path log = Files.createTempFile("tfbs-office", ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            return new Outcome(
                    await(process, program) == 0, new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip());
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private static int await(Process process, String program) throws IOException {
        try {
            if (process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                return process.exitValue();
            }
            throw new IOException(program + " did not end within " + PATIENCE_MINUTES + " minutes");
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** On Windows the .com twins are the ones that wait and print. */
    private static String executable(String program) {
        return WINDOWS ? program + ".com" : program;
    }
}
