package mostek.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import mostek.Mostek;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a program can be written against, a line for each thing: the signatures of {@link Mostek}, and the commands with their options. */
final class Offered {
    private Offered() {}

    static SortedSet<String> lines(Collection<Object> commands) {
        SortedSet<String> lines = new TreeSet<>();
        describe(Mostek.class, lines);
        commands.forEach(command -> describe(CommandSpec.forAnnotatedObject(command), lines));
        return lines;
    }

    private static void describe(Class<?> type, Set<String> lines) {
        lines.add("java " + type.toGenericString() + " extends "
                + type.getGenericSuperclass().getTypeName());
        Stream.of(type.getGenericInterfaces())
                .forEach(each -> lines.add("java " + type.getName() + " implements " + each.getTypeName()));
        Stream.of(
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(members -> members)
                .filter(member -> member.startsWith("public "))
                .forEach(member -> lines.add("java " + member.replace("synchronized ", "")));
        Stream.of(type.getClasses())
                .filter(inner -> type.equals(inner.getDeclaringClass()))
                .forEach(inner -> describe(inner, lines));
    }

    private static void describe(CommandSpec command, Set<String> lines) {
        String name = "command " + command.name();
        lines.add(name);
        command.positionalParameters()
                .forEach(each -> lines.add(name + " argument " + each.index().min()));
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                lines.add(name + " " + flag + " takes " + option.arity().min());
                if (option.isMultiValue()) {
                    lines.add(name + " " + flag + " repeats");
                }
                Stream.of(option.auxiliaryTypes())
                        .filter(Class::isEnum)
                        .flatMap(choices -> Stream.of(choices.getEnumConstants()))
                        .forEach(choice -> lines.add(
                                name + " " + flag + " = " + choice.toString().toLowerCase(Locale.ROOT)));
            }
        }
    }
}
