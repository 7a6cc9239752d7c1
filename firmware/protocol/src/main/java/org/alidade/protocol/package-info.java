/**
 * What a device and those who use it say to each other over MQTT.
 *
 * <p>Start at {@code Topic}, which lists the topics; {@code MessageFormat} is what all messages
 * have in common. {@code command} holds requests and replies, {@code record} what a job stores and
 * delivers, and {@code live} the state of the moment. They read and write themselves through {@code
 * json}. {@code link} is the connection to a broker.
 */
@NullMarked
package org.alidade.protocol;

import org.jspecify.annotations.NullMarked;
