package jrmt.store;

import jrmt.data.Results;
import jrmt.input.Input;

/** What results.h5 holds. The settings are the input with every chosen value filled in. */
public record StoredResult(Input settings, Results results, double wallSeconds) {}
