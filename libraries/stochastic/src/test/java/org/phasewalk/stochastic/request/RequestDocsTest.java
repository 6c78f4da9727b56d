package org.phasewalk.stochastic.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.phasewalk.stochastic.input.Limits;

class RequestDocsTest {
    @Test
    void everyProcessInTheDocsIsReadWithoutAWarning() throws IOException {
        List<String> snippets = Pattern.compile("```yaml\n([^`]*process:[^`]*)```")
                .matcher(requestsPage())
                .results()
                .map(block -> block.group(1))
                .toList();

        assertThat(snippets).hasSizeGreaterThan(5).allSatisfy(snippet -> {
            String request = snippet.contains("estimate:") ? snippet : snippet + "estimate: [{type: distribution}]";
            assertThat(Requests.read(request).warnings()).isEmpty();
        });
    }

    @Test
    void theDocsStateEveryLimit() throws IOException {
        String section = requestsPage().split("## Limits", 2)[1];

        assertThat(Limits.values())
                .allSatisfy(limit -> assertThat(section).contains(String.format(Locale.ROOT, " %,d ", limit.most())));
    }

    private static String requestsPage() throws IOException {
        return Files.readString(Path.of(System.getProperty("phasewalk.root"), "docs", "requests.md"))
                .replace("\r\n", "\n");
    }
}
