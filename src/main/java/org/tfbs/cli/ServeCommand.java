package org.tfbs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tfbs.function.Catalogue;
import org.tfbs.host.xlloop.Server;
import org.tfbs.host.xlloop.ServerLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the function server for Excel's add-ins, until Ctrl+C.")
final class ServeCommand implements Callable<Integer> {
    static final int MAX_PORT = 65_535;

    /** The add-in tells this status from the 1 of a Java that is too old. */
    private static final int CANNOT_LISTEN = 3;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "P",
            description = "The port; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
    private int port = Server.DEFAULT_PORT;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}, this machine only.")
    private String bind = "127.0.0.1";

    @Option(
            names = "--max-connections",
            paramLabel = "N",
            description = "Refuses further connections. Default: ${DEFAULT-VALUE}.")
    private int connections = ServerLimits.DEFAULT_CONNECTIONS;

    @Option(names = "--max-solves", paramLabel = "N", description = "Long calls at once. Default: one for each core.")
    private int solves = Runtime.getRuntime().availableProcessors();

    @Option(names = "--exit-when-idle", paramLabel = "SECONDS", description = "Stops after this long without a client.")
    private long idleSeconds = Long.MAX_VALUE;

    @Override
    public Integer call() throws InterruptedException {
        require(port >= 0 && port <= MAX_PORT, "--port must be from 0 to " + MAX_PORT + ", not " + port);
        require(connections > 0, "--max-connections must be at least 1, not " + connections);
        require(solves > 0, "--max-solves must be at least 1, not " + solves);
        require(idleSeconds > 0, "--exit-when-idle must be at least 1, not " + idleSeconds);
        PrintWriter err = spec.commandLine().getErr();
        Server server;
        try {
            InetAddress address = InetAddress.getByName(bind);
            exposure(address).ifPresent(err::println);
            server = Server.start(
                    new InetSocketAddress(address, port),
                    Catalogue::call,
                    ServerLimits.of(connections, solves),
                    err::println);
        } catch (IOException failure) {
            err.println("tfbs: cannot listen on " + bind + ":" + port + ": " + failure.getMessage()
                    + "; tfbs doctor says what holds a port, and --port chooses another");
            return CANNOT_LISTEN;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            err.println("tfbs: server stopped");
        }));
        spec.commandLine()
                .getOut()
                .println("tfbs " + Catalogue.VERSION + " listening on " + bind + ":" + server.port());
        try (server) {
            server.awaitIdle(Duration.ofSeconds(idleSeconds));
        }
        return 0;
    }

    static Optional<String> exposure(InetAddress address) {
        return address.isLoopbackAddress()
                ? Optional.empty()
                : Optional.of("tfbs: warning: the protocol has no authentication and no encryption, so anyone who can"
                        + " reach " + address.getHostAddress() + " can use this server and read its traffic");
    }

    private void require(boolean condition, String rule) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), rule);
        }
    }
}
