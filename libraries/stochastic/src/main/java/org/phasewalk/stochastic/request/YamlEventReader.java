package org.phasewalk.stochastic.request;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Feeds YAML to a builder. It takes SnakeYAML's events alone, so no tag or implicit type ever makes an object. */
final class YamlEventReader {
    private static final Pattern CORE_TAG = Pattern.compile("!|tag:yaml\\.org,2002:(?:str|int|float|null|seq|map)");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\h&&[^ \\t]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u2060\\uFEFF]");

    private YamlEventReader() {}

    static void feed(String text, DocumentTreeBuilder builder) {
        boolean braced = text.stripLeading().startsWith("{");
        String plain = text.lines().map(line -> withPlainSpaces(line, braced)).collect(Collectors.joining("\n"));
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Limits.BYTES.most());
        try {
            Parser parser = new ParserImpl(new StreamReader(plain), options);
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                feed(parser.getEvent(), builder);
            }
        } catch (MarkedYAMLException mistake) {
            throw syntax(mistake, builder);
        } catch (ReaderException unreadable) {
            int offset = Math.max(0, plain.indexOf(unreadable.getCodePoint()));
            long line = 1
                    + plain.chars()
                            .limit(offset)
                            .filter(character -> character == '\n')
                            .count();
            throw new InvalidRequestException(
                    "request",
                    "line " + line
                            + " has the control character U+%04X; a request is YAML or JSON text"
                                    .formatted(unreadable.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException mistake) {
            throw builder.refusal("this is not valid YAML or JSON");
        }
    }

    /** Tabs that indent are left for the parser to refuse, since their width is anyone's guess. */
    private static String withPlainSpaces(String line, boolean braced) {
        Limits.LINE_LENGTH.check("request", line.length());
        String spaced =
                ODD_SPACE.matcher(INVISIBLE.matcher(line).replaceAll("")).replaceAll(" ");
        String content = spaced.stripLeading();
        int indent = braced || content.isEmpty() || content.startsWith("#") ? 0 : spaced.length() - content.length();
        return spaced.substring(0, indent) + spaced.substring(indent).replace('\t', ' ');
    }

    private static void feed(Event event, DocumentTreeBuilder builder) {
        builder.at(event.getStartMark().getLine() + 1);
        if (event instanceof ScalarEvent scalar) {
            requireCore(scalar.getTag(), builder);
            builder.scalar(
                    scalar.getValue(), !scalar.isPlain(), event.getStartMark().getIndex(), scalar.getAnchor());
        } else if (event instanceof CollectionStartEvent start) {
            requireCore(start.getTag(), builder);
            builder.begin(start instanceof MappingStartEvent, start.getAnchor());
        } else if (event instanceof CollectionEndEvent) {
            builder.end();
        } else if (event instanceof AliasEvent alias) {
            builder.alias(alias.getAnchor());
        }
    }

    private static void requireCore(@Nullable String tag, DocumentTreeBuilder builder) {
        if (tag != null && !CORE_TAG.matcher(tag).matches()) {
            throw builder.refusal("the YAML tag " + Spelling.quoted(tag) + " has no meaning in a request");
        }
    }

    private static InvalidRequestException syntax(MarkedYAMLException mistake, DocumentTreeBuilder builder) {
        Mark at = mistake.getProblemMark();
        Mark from = Objects.requireNonNullElse(mistake.getContextMark(), at);
        String problem = mistake.getProblem();
        if (problem.contains("(TAB)")) {
            problem = "a tab cannot indent YAML; use spaces";
        } else if (problem.contains("<block") || problem.contains("mapping values")) {
            problem = "the indentation does not match the lines above, or text with ': ' in it needs quotes";
        } else if (from.getLine() != at.getLine()) {
            problem += ", " + mistake.getContext() + " that starts on line " + (from.getLine() + 1);
        }
        builder.at(at.getLine() + 1);
        return builder.refusal("this is not valid YAML or JSON at column " + (at.getColumn() + 1) + ": " + problem);
    }
}
