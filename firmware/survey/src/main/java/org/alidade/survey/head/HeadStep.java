package org.alidade.survey.head;

/**
 * One reading that a guided procedure asks for.
 *
 * @param words what the operator does first
 * @param stand which position of the base it is taken from, from 1
 * @param target empty if no distance is taken
 */
public record HeadStep(String words, int stand, String target, boolean faceTwo) {
  static HeadStep of(String words) {
    return new HeadStep(words, 1, "", false);
  }
}
