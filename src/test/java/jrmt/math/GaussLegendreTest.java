package jrmt.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussLegendreTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12, 90})
    void theRuleIsThatOfHipparchus(int size) {
        GaussLegendre rule = new GaussLegendre(size);
        GaussIntegrator known = new GaussIntegratorFactory().legendre(size, 0, 1);
        for (int i = 0; i < size; i++) {
            assertEquals(known.getPoint(i), rule.node(i), 1e-15);
            assertEquals(1, rule.weight(i) / known.getWeight(i), 1e-12);
        }
    }
}
