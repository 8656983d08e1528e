package org.tfbs.host.xlloop;

import java.io.IOException;

/** A request that is not read to its end. The client is told why, and then the connection closes. */
final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    /** The protocol fixes this wording. */
    static final String UNKNOWN_VERSION = "Unknown protocol version";

    Refusal(String reason) {
        super(reason);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
