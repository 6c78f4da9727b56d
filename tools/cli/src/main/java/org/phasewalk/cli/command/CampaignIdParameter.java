package org.phasewalk.cli.command;

import org.phasewalk.cli.api.ApiRequest;
import picocli.CommandLine.Parameters;

/** The campaign that a command is about. */
final class CampaignIdParameter {
    @Parameters(paramLabel = "ID", description = "A campaign's id, or its first four or more characters.")
    String text;

    ApiRequest analysis(int number) {
        return ApiRequest.to("campaigns", text, "analyses", Integer.toString(number));
    }

    ApiRequest route(String action) {
        return ApiRequest.to("campaigns", text, action);
    }
}
