package org.phasewalk.stochastic.estimation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** The requests in {@code testing/data/cases}. */
final class WorkedCases {
    private WorkedCases() {}

    /** The request whose file begins with this number, with some of its fields replaced. */
    static Request request(String number, String changes) {
        try (Stream<Path> files =
                Files.list(Path.of(System.getProperty("phasewalk.root"), "testing", "data", "cases"))) {
            Path file = files.filter(each -> each.getFileName().toString().startsWith(number))
                    .findFirst()
                    .orElseThrow();
            ObjectNode document = Documents.parse(Files.readAllBytes(file));
            return RequestReader.read(
                    document.setAll(Documents.parse(("{" + changes + "}").getBytes(StandardCharsets.UTF_8))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
