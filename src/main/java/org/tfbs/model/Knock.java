package org.tfbs.model;

/** What touching a barrier does to an option. */
public enum Knock {
    OUT,
    IN
}
