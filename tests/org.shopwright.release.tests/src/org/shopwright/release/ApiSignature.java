package org.shopwright.release;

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
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A Java type as lines, each a fact that a program may rely on. A compatible change only adds
 * lines, except for those marked {@link #MUST_IMPLEMENT}, which it may only remove.
 */
final class ApiSignature {
  static final String EXTENSIBLE = ": extensible";
  static final String MUST_IMPLEMENT = ": must implement ";

  /** Their Javadoc says that only the engine implements them, so they may gain methods. */
  private static final Set<String> ENGINE_ONLY =
      Set.of(
          "org.shopwright.engine.Optimizer$Reporter",
          "org.shopwright.engine.result.Result",
          "org.shopwright.engine.result.Explanation",
          "org.shopwright.engine.result.Lateness");

  private final Class<?> type;
  private final boolean extensible;
  private final SortedSet<String> lines = new TreeSet<>();

  private ApiSignature(Class<?> type) {
    this.type = type;
    extensible =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || Arrays.stream(type.getDeclaredConstructors()).anyMatch(ApiSignature::isVisible));
  }

  static SortedSet<String> of(Class<?> type) throws IllegalAccessException {
    ApiSignature signature = new ApiSignature(type);
    signature.addKind();
    signature.addSupertypes(type);
    signature.addConstructors();
    signature.addFields();
    signature.addMethods();
    return signature.lines;
  }

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private void addKind() {
    String kind = type.isInterface() ? "interface" : "class";
    add(access(type.getModifiers()) + kind + typeParameters(type.getTypeParameters()));
    if (type.isRecord()) {
      add(
          Arrays.stream(type.getRecordComponents())
              .map(
                  component -> component.getGenericType().getTypeName() + " " + component.getName())
              .collect(joining(", ", "record (", ")")));
    }
    if (extensible) {
      lines.add(type.getName() + EXTENSIBLE);
    }
  }

  private void addSupertypes(Class<?> subtype) {
    List<Type> supertypes = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
    if (subtype.getSuperclass() != null && subtype.getSuperclass() != Object.class) {
      supertypes.add(subtype.getGenericSuperclass());
    }
    for (Type supertype : supertypes) {
      Class<?> raw =
          (Class<?>) (supertype instanceof ParameterizedType p ? p.getRawType() : supertype);
      if (isVisible(raw)) {
        add("is a " + supertype.getTypeName());
      }
      if (!isOfTheJdk(raw)) {
        addSupertypes(raw);
      }
    }
  }

  private void addConstructors() {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      int modifiers = constructor.getModifiers();
      if (Modifier.isPublic(modifiers) && !Modifier.isAbstract(type.getModifiers())) {
        add("new" + parameters(constructor));
      }
      if (extensible && isVisible(constructor)) {
        add("super" + parameters(constructor));
      }
    }
  }

  private void addFields() throws IllegalAccessException {
    for (Field field : members(type.getFields(), Class::getDeclaredFields)) {
      int modifiers = field.getModifiers();
      String declaration =
          access(modifiers) + scope(modifiers) + field.getGenericType().getTypeName();
      String value = "";
      if (field.isEnumConstant()) {
        value = " = ordinal " + ((Enum<?>) field.get(null)).ordinal();
      } else if (isConstant(field)) {
        value = " = " + field.get(null);
      }
      add(declaration + " " + field.getName() + value);
      if (!Modifier.isFinal(modifiers)) {
        add("assignable " + field.getName());
      }
    }
  }

  /** The compiler copies these into the programs that use them. */
  private static boolean isConstant(Field field) {
    return Modifier.isStatic(field.getModifiers())
        && Modifier.isFinal(field.getModifiers())
        && (field.getType().isPrimitive() || field.getType() == String.class)
        && field.trySetAccessible();
  }

  private void addMethods() {
    for (Method method : members(type.getMethods(), Class::getDeclaredMethods)) {
      int modifiers = method.getModifiers();
      String call = method.getName() + parameters(method);
      if (!isOfTheJdk(method.getDeclaringClass()) && !isOfObject(method)) {
        add(
            access(modifiers)
                + scope(modifiers)
                + method.getGenericReturnType().getTypeName()
                + " "
                + call);
        if (extensible && !type.isInterface() && !Modifier.isFinal(modifiers)) {
          add("overridable " + call);
        }
      }
      if (extensible && Modifier.isAbstract(modifiers) && !ENGINE_ONLY.contains(type.getName())) {
        lines.add(type.getName() + MUST_IMPLEMENT + call);
      }
    }
  }

  /** Inherited members count too, so that one may move to a supertype. */
  private <M extends Member> List<M> members(M[] publicOnes, Function<Class<?>, M[]> declaredIn) {
    Stream<M> protectedOnes =
        Stream.<Class<?>>iterate(type, c -> extensible && c != null, Class::getSuperclass)
            .flatMap(c -> Arrays.stream(declaredIn.apply(c)))
            .filter(member -> Modifier.isProtected(member.getModifiers()));
    return Stream.concat(Arrays.stream(publicOnes), protectedOnes)
        .filter(ApiSignature::isVisible)
        .toList();
  }

  /** What the JDK's types declare differs between its versions, and is implied by "is a". */
  private static boolean isOfTheJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isOfObject(Method method) {
    return Set.of("equals(java.lang.Object)", "hashCode()", "toString()")
        .contains(method.getName() + parameters(method));
  }

  private static String parameters(Executable executable) {
    List<String> checked =
        Arrays.stream(executable.getExceptionTypes())
            .filter(c -> !RuntimeException.class.isAssignableFrom(c))
            .map(Class::getName)
            .sorted()
            .toList();
    return typeParameters(executable.getTypeParameters())
        + "("
        + names(executable.getGenericParameterTypes(), ", ")
        + (executable.isVarArgs() ? "...)" : ")")
        + (checked.isEmpty() ? "" : " throws " + String.join(", ", checked));
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String access(int modifiers) {
    return Modifier.isPublic(modifiers) ? "public " : "protected ";
  }

  private static String scope(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private void add(String fact) {
    lines.add(type.getName() + ": " + fact);
  }
}
