/**
 * What the tests of every module share. None of it is in the product.
 *
 * <p>Start at {@code Outside}, which finds other people's programs and files, and decides whether
 * their absence skips a test or fails it. {@code Await} waits on a condition, {@code Allocation}
 * counts bytes and {@code Damage} spoils input. {@code Mosquitto}, {@code Authority}, {@code
 * Loopback} and {@code Browser} give a test a broker, certificates, ports and a page.
 */
@NullMarked
package org.alidade.testkit;

import org.jspecify.annotations.NullMarked;
