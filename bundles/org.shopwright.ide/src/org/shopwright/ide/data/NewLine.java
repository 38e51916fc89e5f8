package org.shopwright.ide.data;

/**
 * What the Enter key does.
 *
 * @param caret where the caret stands once the edit is made
 */
public record NewLine(Edit edit, int caret) {}
