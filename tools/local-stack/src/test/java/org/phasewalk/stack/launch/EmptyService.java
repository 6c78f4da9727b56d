package org.phasewalk.stack.launch;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.phasewalk.stack.host.Installation;

/** A service that is ready and does nothing, since the real ones are built after this module. */
final class EmptyService {
    private EmptyService() {}

    public static void main(String[] arguments) throws IOException {
        int port = Integer.parseInt(System.getenv("QUARKUS_HTTP_PORT"));
        HttpServer server = HttpServer.create(new InetSocketAddress(System.getenv("QUARKUS_HTTP_HOST"), port), 0);
        server.createContext("/q/health/ready").setHandler(exchange -> {
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    /** An installation with the real PostgreSQL and Kafka, and this class in place of every service. */
    static Installation install(Path root) throws IOException {
        Files.createDirectories(root);
        Files.createSymbolicLink(
                root.resolve("tools"), Installation.current().root().resolve("tools"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, EmptyService.class.getName());
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "../../tools/local-stack/target/test-classes/");
        for (StackService service : StackService.values()) {
            Path jar = Files.createDirectories(root.resolve("lib/" + service.label()))
                    .resolve("quarkus-run.jar");
            try (OutputStream out = Files.newOutputStream(jar)) {
                new JarOutputStream(out, manifest).close();
            }
        }
        return new Installation(root);
    }
}
