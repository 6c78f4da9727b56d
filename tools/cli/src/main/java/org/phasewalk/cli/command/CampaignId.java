package org.phasewalk.cli.command;

import org.phasewalk.cli.api.Call;
import picocli.CommandLine.Parameters;

/** The campaign that a command is about. */
final class CampaignId {
    @Parameters(paramLabel = "ID", description = "A campaign's id, or its first four or more characters.")
    String text;

    Call analysis(int number) {
        return Call.to("campaigns", text, "analyses", Integer.toString(number));
    }

    Call route(String action) {
        return Call.to("campaigns", text, action);
    }
}
