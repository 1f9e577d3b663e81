package dev.proxyline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sat4j.specs.ISolver;

/**
 * A program that was compiled against the released library must link against this one. The stored list has one line for each
 * thing that such a program may rely on. To record it from a release, run this test with {@code -Dreleased.library=ITS_JAR}.
 */
class ReleasedApiTest {

    private static final Path STORED = Path.of("src/test/resources/released-api.txt");
    private static final String ROOT = "dev.proxyline.";

    /** The package {@code choice} is internal, and so is every package below another. */
    private static final String INTERNAL = "dev\\.proxyline\\.(choice|\\w+\\.\\w+)\\..*";

    @BeforeAll
    static void recordIfAsked() throws IOException, ClassNotFoundException {
        String jar = System.getProperty("released.library");
        if (jar == null) {
            return;
        }
        URL sat4j = ISolver.class.getProtectionDomain().getCodeSource().getLocation();
        Set<String> lines = new TreeSet<>();
        try (JarFile file = new JarFile(jar);
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL(), sat4j}, null)) {
            for (String entry : file.stream().map(JarEntry::getName).toList()) {
                String name = entry.replace('/', '.').replaceFirst("\\.class$", "");
                if (entry.endsWith(".class") && !name.matches(INTERNAL)) {
                    lines.addAll(describe(Class.forName(name, false, loader)));
                }
            }
        }
        Files.write(STORED, lines);
    }

    @Test
    void everythingThatWasPublicStillLinks() throws IOException {
        List<String> released = Files.readAllLines(STORED);
        assertThat(released).hasSizeGreaterThan(500);
        assertThat(broken(released)).isEmpty();
    }

    @Test
    void theComparisonNoticesEachKindOfBreak() {
        List<String> gone = List.of(
                "core.NoSuchClass is a class",
                "core.Answers is a class",
                "core.Proxyline is an interface that demands []",
                "core.Proxyline extends java.lang.Comparable",
                "core.Proxyline has solve(int): model.Arrangement",
                "core.Proxyline has solve(): core.Solution",
                "core.Proxyline has static solve(): model.Arrangement",
                "core.Proxyline has new()",
                "model.Placement has static NOWHERE: model.Placement",
                "model.Budget is an interface that demands [spend(long): void]");
        assertThat(broken(gone)).isEqualTo(gone);
        assertThat(broken(List.of("core.Proxyline has solve(): model.Arrangement")))
                .isEmpty();
    }

    private static List<String> broken(List<String> lines) {
        return lines.stream().filter(line -> !stillHolds(line)).toList();
    }

    private static boolean stillHolds(String line) {
        try {
            return describe(Class.forName(ROOT + line.substring(0, line.indexOf(' '))))
                    .contains(line);
        } catch (ClassNotFoundException gone) {
            return false;
        }
    }

    /** What other code may rely on in a type, each as a line that begins with the type's name. Inherited members count. */
    private static List<String> describe(Class<?> type) {
        for (Class<?> around = type; around != null; around = around.getEnclosingClass()) {
            if (!Modifier.isPublic(around.getModifiers())) {
                return List.of();
            }
        }
        List<String> facts = new ArrayList<>();
        facts.add(type.isInterface() ? "is an interface that demands " + abstractMethods(type) : "is a class");
        supertypes(type)
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
                .forEach(parent -> facts.add("extends " + name(parent)));
        Stream.of(type.getConstructors()).forEach(constructor -> facts.add("has new" + parameters(constructor)));
        Stream.of(type.getMethods())
                .filter(ReleasedApiTest::isOurs)
                .forEach(method -> facts.add("has " + signature(method)));
        Stream.of(type.getFields())
                .filter(ReleasedApiTest::isOurs)
                .forEach(field -> facts.add("has " + name(field) + ": " + name(field.getType())));
        return facts.stream().map(fact -> name(type) + " " + fact).toList();
    }

    /** A further abstract method would break the users' own implementations. */
    private static List<String> abstractMethods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(ReleasedApiTest::signature)
                .sorted()
                .toList();
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> parent.getName().startsWith(ROOT)
                        ? Stream.concat(Stream.of(parent), supertypes(parent))
                        : Stream.of(parent));
    }

    /** Every object has the three methods of a value, wherever they are declared. */
    private static boolean isOurs(Member member) {
        return member.getDeclaringClass().getName().startsWith(ROOT)
                && !Set.of("equals", "hashCode", "toString").contains(member.getName());
    }

    private static String signature(Method method) {
        return name(method) + parameters(method) + ": " + name(method.getReturnType());
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getParameterTypes())
                .map(ReleasedApiTest::name)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
    }

    private static String name(Class<?> type) {
        return type.getTypeName().replace(ROOT, "");
    }
}
