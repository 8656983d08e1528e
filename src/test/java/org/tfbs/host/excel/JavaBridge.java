package org.tfbs.host.excel;

import static org.tfbs.testing.Eventually.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.tfbs.host.xlloop.ServerProcess;

/**
 * The other half of src/test/c/java.c: whenever that stand-in is run in a folder, this runs the real JVM there with
 * the same arguments. A stand-in in a folder named {@value #OLD} fails instead, as Java 8 would.
 */
final class JavaBridge implements AutoCloseable {
    static final String OLD = "jre8";

    /** One run of java.exe. The path is its own; an old Java has no process. */
    record Launch(String path, List<String> arguments, Process process) {}

    private final Path folder;
    private final List<Launch> launches = new CopyOnWriteArrayList<>();
    private final List<Path> awaitedExits = new ArrayList<>();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();

    JavaBridge(Path folder) {
        this.folder = folder;
        watcher.scheduleWithFixedDelay(this::look, 0, 10, TimeUnit.MILLISECONDS);
    }

    /** Puts a java.exe into the folder's bin, and gives the folder as Windows sees it. */
    static String installJava(Wine wine, Path home) throws IOException {
        Files.copy(
                wine.standIn("java"),
                Files.createDirectories(home.resolve("bin")).resolve("java.exe"));
        return Wine.windowsPath(home);
    }

    List<Launch> launches() {
        return launches;
    }

    private void look() {
        try {
            Path log = folder.resolve("launches.txt");
            String text = Files.exists(log) ? Files.readString(log) : "";
            List<String> lines =
                    text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
            for (String line : lines.subList(launches.size(), lines.size())) {
                launch(List.of(line.split("\t")));
            }
            for (int at = 0; at < launches.size(); at++) {
                Process process = launches.get(at).process();
                if (awaitedExits.get(at) != null && (process == null || !process.isAlive())) {
                    Path draft = Files.writeString(
                            folder.resolve("draft"), "" + (process == null ? 1 : process.exitValue()));
                    Files.move(draft, awaitedExits.set(at, null));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void launch(List<String> fields) throws IOException {
        List<String> arguments = fields.subList(2, fields.size());
        var command = new ArrayList<>(List.of(ServerProcess.JAVA));
        arguments.forEach(
                word -> command.add(word.startsWith("Z:") ? word.substring(2).replace('\\', '/') : word));
        ProcessBuilder java =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        awaitedExits.add(folder.resolve("exit-" + fields.get(0) + ".txt"));
        launches.add(new Launch(fields.get(1), arguments, fields.get(1).contains(OLD) ? null : java.start()));
    }

    @Override
    public void close() {
        watcher.shutdown();
        await(watcher::isTerminated);
        launches.stream()
                .filter(launch -> launch.process() != null)
                .forEach(launch -> launch.process().destroyForcibly().onExit().join());
        look();
        // Each stand-in takes its exit code away as it ends.
        await(() -> folder.toFile().list((parent, name) -> name.startsWith("exit-")).length == 0);
    }
}
