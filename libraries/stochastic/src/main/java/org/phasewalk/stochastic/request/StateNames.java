package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.Spelling;

/** The names of the states that one step of a chain chooses among. */
record StateNames(List<String> names) {
    static StateNames read(RequestField field) {
        Limits.OUTCOMES.check(field.path(), field.list().size());
        List<String> names = new ArrayList<>();
        for (RequestField entry : field.list()) {
            String name = nameIn(entry);
            Limits.NAME_LENGTH.check(entry.path(), name.codePointCount(0, name.length()));
            if (name.isEmpty() || names.contains(name)) {
                throw entry.refusal(
                        name.isEmpty() ? "is an empty name" : "names " + Spelling.quoted(name) + " a second time");
            }
            names.add(name);
        }
        return new StateNames(names);
    }

    private static String nameIn(RequestField entry) {
        return entry.node().isNumber() ? Decimals.text(entry.number()) : entry.text();
    }

    /** States without names are known by their values, if those are single numbers that differ, and otherwise counted. */
    static StateNames ofValues(double[][] values) {
        List<String> written = Arrays.stream(values)
                .map(value -> Decimals.text(value[0]))
                .distinct()
                .toList();
        return values[0].length == 1 && written.size() == values.length
                ? new StateNames(written)
                : counted(values.length);
    }

    static StateNames counted(int count) {
        return new StateNames(
                IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList());
    }

    int size() {
        return names.size();
    }

    /** The number of the state that a field names. Signs and letter case count, since BBB- is not BBB and Aa is not AA. */
    int indexOf(RequestField field) {
        int index = names.indexOf(nameIn(field));
        if (index < 0) {
            throw field.refusal("unknown state " + Spelling.quoted(nameIn(field)) + "; the states are "
                    + Spelling.shortened(String.join(", ", names)));
        }
        return index;
    }
}
