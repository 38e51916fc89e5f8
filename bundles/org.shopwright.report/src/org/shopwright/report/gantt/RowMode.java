package org.shopwright.report.gantt;

/**
 * What a row of the chart stands for. Bars take their colour and label from the other of the two.
 */
public enum RowMode {
  MACHINES,
  JOBS;

  RowMode other() {
    return this == MACHINES ? JOBS : MACHINES;
  }
}
