package org.nrsched.radio.layout;

import java.io.Serializable;

/** A mast. Its sectors share their paths to a UE. */
public record Site(Position position, double heightM) implements Serializable {}
