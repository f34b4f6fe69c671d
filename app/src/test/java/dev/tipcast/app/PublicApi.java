package dev.tipcast.app;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tipcast.domain.internal.Internal;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program may rely on in the six modules, as one line for each fact. Each line starts with its type's name. */
final class PublicApi {
    /** Marks a method that a program's own subtype has to implement. */
    private static final String DEMANDS = " demands ";

    private PublicApi() {}

    /** All that is public, whether it is offered or not. */
    static Set<String> onClassPath() {
        return onClassPath(element -> true);
    }

    /** What a new release promises: all that is not marked as internal. */
    static Set<String> offered() {
        return onClassPath(element -> !isMarked(element));
    }

    private static boolean isMarked(AnnotatedElement element) {
        if (element.isAnnotationPresent(Internal.class)) {
            return true;
        }
        if (element instanceof Class<?> type) {
            return type.getEnclosingClass() != null && isMarked(type.getEnclosingClass());
        }
        // Generated code repeats the methods of a value, and its builder has some for each, without their marks.
        // A class that marks one overload itself offers the others.
        return element instanceof Method method
                && !marksNamesake(method.getDeclaringClass(), method)
                && supertypes(Objects.requireNonNullElse(
                                method.getDeclaringClass().getEnclosingClass(), method.getDeclaringClass()))
                        .anyMatch(parent -> marksNamesake(parent, method));
    }

    private static boolean marksNamesake(Class<?> type, Method method) {
        return Stream.of(type.getDeclaredMethods())
                .filter(other -> other.getName().equals(method.getName()))
                .anyMatch(other -> other.isAnnotationPresent(Internal.class));
    }

    private static Set<String> onClassPath(Predicate<AnnotatedElement> wanted) {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.tipcast").stream()
                        .filter(type -> !type.getName().contains(".internal."))
                        .map(JavaClass::reflect)
                        .filter(PublicApi::isReachable)
                        .filter(wanted)
                        .flatMap(type -> facts(type, wanted).map(fact -> type.getName() + fact))
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The facts that have gone, and the new demands on types that programs could already extend. */
    static List<String> breaks(Set<String> released, Set<String> now) {
        return Stream.concat(
                        released.stream().filter(fact -> !fact.contains(DEMANDS) && !now.contains(fact)),
                        now.stream()
                                .filter(fact -> fact.contains(DEMANDS)
                                        && !released.contains(fact)
                                        && released.contains(fact.split(" ", 2)[0] + " can be extended")))
                .sorted()
                .toList();
    }

    static Stream<String> facts(Class<?> type, Predicate<AnnotatedElement> wanted) {
        List<String> facts = new ArrayList<>(List.of(" is " + (type.isInterface() ? "an interface" : "a class")));
        supertypes(type).filter(PublicApi::isReachable).forEach(parent -> facts.add(" extends " + parent.getName()));
        List<Executable> constructors = Stream.<Executable>of(type.getDeclaredConstructors())
                .filter(member -> isOffered(member.getModifiers()))
                .toList();
        boolean isAbstract = Modifier.isAbstract(type.getModifiers());
        constructors.stream()
                .filter(wanted)
                .forEach(constructor -> facts.add((isAbstract ? " super" : " new") + parameters(constructor)));
        boolean extendable = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (extendable) {
            facts.add(" can be extended");
        }
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isOffered(method.getModifiers()) && isOurs(method) && wanted.test(method))
                .forEach(method -> {
                    String signature = method.getName() + parameters(method);
                    facts.add(access(method.getModifiers()) + signature + ": "
                            + method.getGenericReturnType().getTypeName());
                    if (extendable && Modifier.isAbstract(method.getModifiers())) {
                        facts.add(DEMANDS + signature);
                    }
                });
        Stream.of(type.getFields())
                .forEach(field -> facts.add(access(field.getModifiers()) + field.getName() + ": "
                        + field.getGenericType().getTypeName()));
        return facts.stream();
    }

    private static boolean isOurs(Method method) {
        return method.getDeclaringClass().getName().startsWith("dev.tipcast.")
                && (!method.isSynthetic() || method.isBridge());
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class)
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static String parameters(Executable member) {
        return names(member.getGenericParameterTypes()).collect(Collectors.joining(", ", "(", ")"))
                + names(member.getGenericExceptionTypes())
                        .map(name -> " throws " + name)
                        .collect(Collectors.joining());
    }

    private static Stream<String> names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName);
    }

    private static String access(int modifiers) {
        return " " + Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " ";
    }

    private static boolean isReachable(Class<?> type) {
        return isOffered(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static boolean isOffered(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
