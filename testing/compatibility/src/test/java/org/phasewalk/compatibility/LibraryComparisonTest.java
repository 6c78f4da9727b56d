package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.compatibility.LibraryComparison.Jar;

class LibraryComparisonTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                           | class A {}                                  | CLASS_LESS_ACCESSIBLE
            public class A { public void f(int i) {} }  | public class A { public void f(long i) {} } | f(int): METHOD_REMOVED
            public interface A {}                       | public interface A { void f(); }            | METHOD_ADDED_TO_INTERFACE
            public interface A { int MAX = 1; }         | public interface A { int MAX = 2; }         | MAX: was 1 and is 2
            public enum A { X, Y }                      | public enum A { X }                         | Y: FIELD_REMOVED
            public record A(int x, int y) {}            | public record A(int y, int x) {}            | components were [x, y]
            public interface A {}                       | public sealed interface A { record B() implements A {} } | now sealed
            """)
    void reportsWhatBreaksACaller(String released, String current, String change) throws IOException {
        assertThat(compare("org.phasewalk.circuit", released, current))
                .anySatisfy(line -> assertThat(line).contains(change));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.phasewalk.circuit               | public class A { void f() {} } | public class A { public void g() {} }
            org.phasewalk.circuit.gate.internal | public class A {}              | class A {}
            org.phasewalk.simulator.dense       | public class A {}              | class A {}
            """)
    void allowsAdditionsAndInternalChanges(String packageName, String released, String current) throws IOException {
        assertThat(compare(packageName, released, current)).isEmpty();
    }

    @Test
    void aSealedTypesVisitorMayGainACase() throws IOException {
        String released = "public sealed interface A { record B() implements A {} interface Visitor { void b(); } }";

        assertThat(compare("org.phasewalk.stochastic", released, released.replace("void b();", "void b(); void c();")))
                .isEmpty();
    }

    private List<String> compare(String packageName, String released, String current) throws IOException {
        String header = "package " + packageName + ";";
        return LibraryComparison.breakingChanges(jar("released", header + released), jar("current", header + current));
    }

    private Jar jar(String name, String source) throws IOException {
        Path classes = Files.createDirectory(directory.resolve(name));
        Path file = Files.writeString(classes.resolve("A.java"), source);
        Path jar = directory.resolve(name + ".jar");
        run("javac", "-proc:none", "-cp", classes.toString(), "-d", classes.toString(), file.toString());
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), "org");
        return new Jar(jar, List.of(jar));
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
