package org.phasewalk.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.api.HttpStatusException;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.input.DeviceFolder;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.DeviceTables;
import org.phasewalk.schema.rest.CalibrationEntry;
import org.phasewalk.schema.rest.CalibrationReceipt;
import org.phasewalk.schema.rest.DeviceResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "devices",
        description = "List devices, add one, or list its calibrations.",
        footer = {"  phasewalk devices", "  phasewalk devices add ibm_fez/", "  phasewalk devices calibrations ibm_fez"
        })
final class DevicesCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    TableOptions output;

    DevicesCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /**
     * The route to one of a device's resources. A backend's name, such as {@code sim:tee}, is accepted for its device.
     */
    static ApiRequest route(String device, String resource) {
        return ApiRequest.to("devices", device.replaceFirst("^(sim|ibm):", ""), resource);
    }

    @Override
    public void run() {
        list(output);
    }

    @Command(name = "list", description = "List the devices.")
    void list(@Mixin TableOptions format) {
        format.printList(
                invocation.api().all(ApiRequest.to("devices"), DeviceResponse.class),
                invocation.terminal(),
                DeviceTables::devices,
                "There are no devices.");
    }

    @Command(
            name = "add",
            description = {
                "Add a device, or a new calibration of it, from IBM's JSON.",
                "With --json, one device gives its record, and several give a list."
            })
    void add(
            @Parameters(
                            paramLabel = "DIR",
                            arity = "1..*",
                            description = "A folder with configuration.json and properties.json, or a folder of such.")
                    List<Path> directories,
            @Mixin JsonOption format) {
        Terminal terminal = invocation.terminal();
        List<DeviceFolder> folders = directories.stream()
                .flatMap(directory -> DeviceFolder.within(directory).stream())
                .toList();
        ObjectNode page = JsonNodeFactory.instance.objectNode();
        ArrayNode records = page.putArray("items");
        for (DeviceFolder folder : folders) {
            ParsedResponse<CalibrationReceipt> response = send(folder);
            records.add(response.json());
            if (!format.json) {
                CalibrationReceipt recorded = response.value();
                terminal.print("%s: calibration %s of %s %s"
                        .formatted(
                                recorded.device(),
                                DeviceTables.shorten(recorded.calibration()),
                                DisplayFormat.time(recorded.calibratedAt()),
                                recorded.added() ? "added" : "was stored already"));
                terminal.flush();
            }
        }
        format.printIfAsked(records.size() == 1 ? records.get(0) : page.putNull("next"), terminal);
    }

    @Command(name = "calibrations", description = "List a device's calibrations, oldest first.")
    void calibrations(
            @Parameters(paramLabel = "DEVICE", description = "A device, as `devices` lists it.") String device,
            @Mixin TableOptions format) {
        format.printList(
                invocation.api().all(route(device, "calibrations"), CalibrationEntry.class),
                invocation.terminal(),
                DeviceTables::calibrations,
                "There are no calibrations.");
    }

    private ParsedResponse<CalibrationReceipt> send(DeviceFolder folder) {
        try {
            return invocation.api().document(ApiRequest.to("devices").post(folder.body()), CalibrationReceipt.class);
        } catch (HttpStatusException httpError) {
            throw new CommandException(httpError.status(), folder.path() + ": " + httpError.getMessage());
        }
    }
}
