package org.phasewalk.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.Descriptor;

/** Finds with japicmp the changes to a jar's public types that break binary or source compatibility. */
final class LibraryComparison {
    /** A library, and the jars that it needs. */
    record Jar(Path file, List<Path> classPath) {}

    private static final Pattern INTERNAL_PACKAGE =
            Pattern.compile("org\\.phasewalk\\.(simulator\\..+|schema\\.rest)|.*\\.internal(\\..+)?");

    /** These break only outside implementations, and a sealed type has none. */
    private static final Set<JApiCompatibilityChangeType> NEW_ABSTRACT_METHODS = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private final CtClass released;
    private final List<String> changes = new ArrayList<>();

    private LibraryComparison(CtClass released) {
        this.released = released;
    }

    static List<String> breakingChanges(Jar released, Jar current) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setNoAnnotations(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(
                released.classPath().stream().map(Path::toString).toList());
        options.setNewClassPath(current.classPath().stream().map(Path::toString).toList());
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.file().toFile(), "released"),
                        new JApiCmpArchive(current.file().toFile(), "current"));
        List<String> changes = new ArrayList<>();
        for (JApiClass type : types) {
            type.getOldClass()
                    .filter(LibraryComparison::isStable)
                    .ifPresent(old -> changes.addAll(new LibraryComparison(old).compare(type)));
        }
        return changes;
    }

    private List<String> compare(JApiClass type) {
        report("", type);
        if (type.getNewClass().isEmpty()) {
            return changes;
        }
        // japicmp does not notice that a type has been sealed.
        if (!isClosed(released) && isSealed(type.getNewClass().get())) {
            changes.add(released.getName() + ": now sealed");
        }
        // Nor does it notice that two components of one type have changed places in a record's constructor.
        List<String> was = recordComponents(released);
        List<String> now = recordComponents(type.getNewClass().get());
        if (Collections.indexOfSubList(now, was) != 0) {
            changes.add("%s: its components were %s and are %s".formatted(released.getName(), was, now));
        }
        if (type.getSuperclass()
                .getOldSuperclass()
                .filter(LibraryComparison::isStable)
                .isPresent()) {
            report(" superclass", type.getSuperclass());
        }
        type.getInterfaces().stream()
                .filter(implemented -> isStable(implemented.getCtClass()))
                .forEach(implemented -> report(" implements " + implemented.getFullyQualifiedName(), implemented));
        type.getConstructors()
                .forEach(constructor -> constructor.getOldConstructor().ifPresent(old -> report(old, constructor)));
        for (JApiMethod method : type.getMethods()) {
            method.getOldMethod().or(method::getNewMethod).ifPresent(declared -> report(declared, method));
        }
        for (JApiField field : type.getFields()) {
            field.getOldFieldOptional().filter(LibraryComparison::isVisible).ifPresent(old -> report(old, field));
        }
        return changes;
    }

    private void report(CtField old, JApiField field) {
        report("." + old.getName(), field);
        // The compiler copies a constant into its callers, and japicmp does not compare values.
        Optional<Object> value = field.getNewFieldOptional().map(CtField::getConstantValue);
        if (old.getConstantValue() != null && value.isPresent() && !value.get().equals(old.getConstantValue())) {
            changes.add("%s.%s: was %s and is %s"
                    .formatted(released.getName(), old.getName(), old.getConstantValue(), value.get()));
        }
    }

    private void report(CtBehavior declared, JApiCompatibility member) {
        if (isVisible(declared)) {
            report("." + declared.getName() + Descriptor.toString(declared.getSignature()), member);
        }
    }

    private void report(String member, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(JApiCompatibilityChange::getType)
                .filter(change -> !(NEW_ABSTRACT_METHODS.contains(change) && isClosed(released)))
                .forEach(change -> changes.add(released.getName() + member + ": " + change));
    }

    /** The names of a record's components in order. Any other type has none. */
    private static List<String> recordComponents(CtClass type) {
        if (type.getClassFile2().getAttribute("Record") == null) {
            return List.of();
        }
        return Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(CtField::getName)
                .toList();
    }

    /** Whether a user can name the type, and it is not internal. A sealed type's visitor is, since it grows with the type. */
    private static boolean isStable(CtClass type) {
        try {
            CtClass outer = type.getDeclaringClass();
            return isVisible(type.getModifiers())
                    && !INTERNAL_PACKAGE.matcher(type.getPackageName()).matches()
                    && (outer == null
                            || (isStable(outer)
                                    && !(isSealed(outer) && type.getName().endsWith("$Visitor"))));
        } catch (NotFoundException e) {
            throw new IllegalStateException("Cannot find the class around " + type.getName(), e);
        }
    }

    private static boolean isVisible(CtMember member) {
        return isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** Whether no user can extend or implement the type. */
    private static boolean isClosed(CtClass type) {
        return isSealed(type) || type.isEnum() || Modifier.isFinal(type.getModifiers());
    }

    private static boolean isSealed(CtClass type) {
        return type.getClassFile2().getAttribute("PermittedSubclasses") != null;
    }
}
