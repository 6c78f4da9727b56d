package org.phasewalk.stack.launch;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The Quarkus services, and which of the user's settings each may see. */
enum StackService {
    ORCHESTRATOR,
    WORKER_SIM,
    WORKER_IBMQ;

    /** The name of its module, its log and its pid file. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isEnabled(Map<String, String> environment) {
        return switch (this) {
            case ORCHESTRATOR, WORKER_SIM -> true;
            case WORKER_IBMQ ->
                Stream.of("IBM_QUANTUM_API_KEY", "IBM_QUANTUM_CRN")
                        .noneMatch(name -> environment.getOrDefault(name, "").isBlank());
        };
    }

    boolean usesDatabase() {
        return switch (this) {
            case ORCHESTRATOR, WORKER_IBMQ -> true;
            case WORKER_SIM -> false;
        };
    }

    /** A secret reaches only the service that needs it, and a worker always stays on loopback. */
    boolean inherits(String variable) {
        if (variable.matches("PHASEWALK_TOKENS|QUARKUS_HTTP_.*")) {
            return this == ORCHESTRATOR;
        }
        if (variable.matches("IBM_QUANTUM_.*|(?i:(https?|no)_proxy)")) {
            return this == WORKER_IBMQ;
        }
        return !variable.equals("PHASEWALK_TOKEN")
                && variable.matches("(PHASEWALK|QUARKUS|MP|LC)_.*|LANG|TZ|JAVA_TOOL_OPTIONS");
    }
}
