package io.avirel.calc;

/** A valid model whose exact answer would take more memory or time than its budget. */
public class TooComplexException extends InvalidModelException {
  private static final long serialVersionUID = 1;

  public TooComplexException(String field, String cause) {
    super(field, cause);
  }
}
