/**
 * Serves pages, JSON and live events to browsers, for the field panel, the office and the
 * simulator. It knows nothing of surveying.
 *
 * <p>Start at {@code Routes}, where a page says what it answers, and {@code WebServer}, which
 * serves that under an {@code Access}. Every request passes {@code HeaderGuard} before its route
 * sees it as a {@code WebRequest} and gives a {@code WebReply}. {@code EventStream} pushes changes.
 * The scripts and styles that all pages use are the resources in {@code shared}.
 */
@NullMarked
package org.alidade.web;

import org.jspecify.annotations.NullMarked;
