import dev.proxyline.core.Proxyline;
import dev.proxyline.model.Arrangement;
import dev.proxyline.number.Rational;
import java.time.Duration;
import java.util.List;

/** From a list of positions to a verified arrangement, with no service. */
public final class Proxies {

    private Proxies() {}

    public static void main(String[] args) {
        double[] positions = {0, 0.35, 0.65, 1};
        Proxyline problem = Proxyline.of(positions, List.of("Left", "Greens", "Liberals", "Right"))
                .theta(1, 3)
                // Optional: the time that each question may take.
                .within(Duration.ofSeconds(60));

        Arrangement fewest = problem.solve();
        for (int i = 0; i < fewest.proxies().size(); i++) {
            Rational position = fewest.proxies().get(i);
            System.out.println(
                    position + " " + String.join(" ", fewest.favorites().get(i).names()));
        }
    }
}
