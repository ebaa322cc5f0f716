// A unifier to test with TENUA. Put your own in place of the one here, and run, with Java 17 or
// later:
//
//   javac Unifier.java && tenua-test java Unifier
//
// It speaks --exec-syntax tenua, as in f(x, a) = f(b, y).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;

public class Unifier {
    // ---- Your part ----

    sealed interface Term permits Variable, Compound {}
    record Variable(String name) implements Term {}
    record Compound(String symbol, List<Term> arguments) implements Term {}

    /** A most general unifier, if any. A value may hold variables that are bound in turn. */
    static Optional<Map<Variable, Term>> unify(Term left, Term right) {
        var bindings = new HashMap<Variable, Term>();
        return solve(left, right, bindings) ? Optional.of(bindings) : Optional.empty();
    }

    static Term resolve(Term term, Map<Variable, Term> bindings) {
        while (term instanceof Variable variable && bindings.containsKey(variable)) {
            term = bindings.get(variable);
        }
        return term;
    }

    static boolean occurs(Variable variable, Term term, Map<Variable, Term> bindings) {
        term = resolve(term, bindings);
        if (term instanceof Compound compound) {
            for (Term argument : compound.arguments()) {
                if (occurs(variable, argument, bindings)) return true;
            }
        }
        return variable.equals(term);
    }

    static boolean solve(Term left, Term right, Map<Variable, Term> bindings) {
        left = resolve(left, bindings);
        right = resolve(right, bindings);
        if (left instanceof Variable variable) {
            if (variable.equals(right)) return true;
            if (occurs(variable, right, bindings)) return false;
            bindings.put(variable, right);
            return true;
        }
        if (!(left instanceof Compound s && right instanceof Compound t)) {
            return solve(right, left, bindings);
        }
        int arity = s.arguments().size();
        if (!s.symbol().equals(t.symbol()) || arity != t.arguments().size()) return false;
        for (int i = 0; i < arity; i++) {
            if (!solve(s.arguments().get(i), t.arguments().get(i), bindings)) return false;
        }
        return true;
    }

    // ---- The plumbing: a problem a line in, an answer a line out ----

    static final Pattern VARIABLE = Pattern.compile("[u-z][0-9]*");
    static final Pattern UNKNOWN = Pattern.compile("[\\[|<]");
    static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    static final class Parser {
        private final String line;
        private int at = 0;

        Parser(String line) {
            this.line = line + "\n";
        }

        Term term() {
            while ("(, =".indexOf(line.charAt(at)) >= 0) at++;
            int start = at;
            while ("(), \n".indexOf(line.charAt(at)) < 0) at++;
            if (at == start) throw new IllegalArgumentException("expected a term");
            String name = line.substring(start, at);
            if (VARIABLE.matcher(name).matches()) return new Variable(name);
            var arguments = new ArrayList<Term>();
            if (line.charAt(at) == '(') {
                while (line.charAt(at) != ')') arguments.add(term());
                at++;
            }
            return new Compound(name, arguments);
        }
    }

    static void write(Term term, StringBuilder out) {
        if (term instanceof Variable variable) {
            out.append(variable.name());
        } else if (term instanceof Compound compound) {
            out.append(compound.symbol());
            String separator = "(";
            for (Term argument : compound.arguments()) {
                write(argument, out.append(separator));
                separator = ", ";
            }
            if (!compound.arguments().isEmpty()) out.append(')');
        }
    }

    // Write {x <- a, y <- b} instead if your values are meant to hold no bound variables.
    static String text(Map<Variable, Term> bindings) {
        var out = new StringBuilder();
        bindings.forEach((variable, value) -> {
            if (!out.isEmpty()) out.append("; ");
            write(value, out.append(variable.name()).append(" <- "));
        });
        return "[" + out + "]";
    }

    static String reply(String line) {
        if (UNKNOWN.matcher(line).find()) {
            throw new IllegalArgumentException("this template knows no lists, laws or matching");
        }
        var parser = new Parser(line);
        Term left = parser.term();
        Term right = parser.term();
        long start = CLOCK.getCurrentThreadCpuTime();
        var bindings = unify(left, right);
        long ns = CLOCK.getCurrentThreadCpuTime() - start;
        return bindings.map(Unifier::text).orElse("FAIL") + "\tns=" + ns;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        PrintStream replies = System.out;
        System.setOut(System.err); // so that you may print while debugging
        var input = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = input.readLine()) != null; ) {
            String request = line;
            var task = new FutureTask<>(() -> reply(request));
            if (line.length() < 500) {
                task.run();
            } else { // a long pair may be deep, so it gets a stack to match
                new Thread(null, task, "unify", (1 << 20) + 256L * line.length()).start();
            }
            try {
                replies.println(task.get());
            } catch (ExecutionException crash) {
                Throwable error = crash.getCause();
                System.err.println(error);
                Arrays.stream(error.getStackTrace()).limit(3)
                        .forEach(frame -> System.err.println("  at " + frame));
                replies.println("CRASH " + error.toString().replaceAll("\\s+", " "));
            }
            replies.flush();
        }
    }
}
