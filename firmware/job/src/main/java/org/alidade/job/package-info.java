/**
 * What a job's records mean, for the device, the office and every export alike. The promise is that
 * every current point is right, or says why it may not be; docs/job.md has the rules.
 *
 * <p>{@code record} reads records back, and {@code mark} says what a name means: the office needs
 * no more. On the device, a {@link org.alidade.job.Job} adds the settings, {@code solve} works a
 * result out from readings, and in {@code change} a {@code Revision} makes all that rests on a
 * change follow it. Every consequence is a record, so nobody else has to work it out.
 */
@NullMarked
package org.alidade.job;

import org.jspecify.annotations.NullMarked;
