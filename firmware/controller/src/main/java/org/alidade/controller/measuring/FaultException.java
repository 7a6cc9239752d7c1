package org.alidade.controller.measuring;

import org.alidade.instruments.Fault;

/** The instrument gave no usable reading. */
public final class FaultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  FaultException(Fault fault) {
    super(fault.toString(), null, false, false);
  }
}
