package io.stqp.counterpart;

/** The part that a counterpart plays in a study's findings. Later releases may add roles. */
public enum Role {
  /** It is solved and scored, and no finding rests on it. */
  NONE,
  /** Its matrix is E[Q̃], so its solve also gives the nominal optimum. */
  NOMINAL,
  /** Its levels are the α among which the crossover is sought. */
  CHANCE_CONSTRAINED,
  /** It is the robust decision that the crossover compares with. */
  WORST_CASE
}
