package org.tfbs.papers;

import java.util.List;
import org.tfbs.model.Norm;
import org.tfbs.model.Scheme;

/** A published problem, with its source's way of measuring an error. */
public sealed interface Example permits TestProblem, SteadyProblem, StrikeExample, ThesisExample {
    /** As users name it, such as hashemi-2. */
    String label();

    /** The scheme that its source uses. */
    Scheme scheme();

    /** The options that it has a use for. */
    List<String> optionKeys();

    /** What its error is, as words that follow "the error is". */
    String measure(Run run, Norm norm);

    /** Solves it afresh. {@link Examples#errors} remembers the result. */
    Errors solve(Run run);
}
