package org.alidade.simulator.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a class offers to code in other packages, a line for each thing. Inherited members count as
 * its own, so one may move to a supertype; and to offer more never takes a line away.
 */
final class JavaSignatures {
  private final Set<String> lines = new TreeSet<>();

  private JavaSignatures() {}

  static Set<String> of(Class<?> type) {
    JavaSignatures signatures = new JavaSignatures();
    if (isVisible(type)) {
      signatures.addType(type);
    }
    return signatures.lines;
  }

  private void addType(Class<?> type) {
    int modifiers = type.getModifiers();
    lines.add(
        ("is "
                + (type.isInterface() ? "interface " : "class ")
                + variables(type.getTypeParameters()))
            .strip());
    if (!Modifier.isFinal(modifiers) && !type.isSealed()) {
      lines.add("can be extended");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(
          constructor,
          variables(constructor.getTypeParameters()) + "new" + parameters(constructor));
      if (!Modifier.isAbstract(modifiers) && Modifier.isPublic(constructor.getModifiers())) {
        lines.add("can be instantiated");
      }
    }
    addMembers(type, true);
  }

  private void addMembers(Class<?> type, boolean own) {
    // The JDK's members differ from one Java to the next, and come with the supertype.
    if (type.getName().startsWith("org.alidade.")) {
      for (Field field : type.getDeclaredFields()) {
        add(field, field.getGenericType().getTypeName() + " " + field.getName());
      }
      for (Method method : type.getDeclaredMethods()) {
        if (own || !type.isInterface() || !Modifier.isStatic(method.getModifiers())) {
          addMethod(method);
        }
      }
    }
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) {
      parents.add(type.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Class<?> raw = (Class<?>) (parent instanceof ParameterizedType of ? of.getRawType() : parent);
      if (isVisible(raw) && raw != Object.class) {
        lines.add("extends " + parent.getTypeName());
      }
      if (raw.getName().startsWith("org.alidade.")) {
        addMembers(raw, false);
      }
    }
  }

  private void addMethod(Method method) {
    String signature =
        variables(method.getTypeParameters())
            + method.getGenericReturnType().getTypeName()
            + " "
            + method.getName()
            + parameters(method);
    add(method, signature);
    if (method.isDefault()) {
      add(method, "default " + signature);
    }
  }

  private void add(Member member, String signature) {
    int modifiers = member.getModifiers();
    if (!member.isSynthetic()
        && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))) {
      String line = (Modifier.isStatic(modifiers) ? "static " : "") + signature;
      lines.add("protected " + line);
      if (Modifier.isPublic(modifiers)) {
        lines.add(line);
      }
    }
  }

  private static boolean isVisible(Class<?> type) {
    return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static String parameters(Executable code) {
    String list = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return "("
        + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String between) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(between));
  }
}
