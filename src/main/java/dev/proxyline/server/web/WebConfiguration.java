package dev.proxyline.server.web;

import dev.proxyline.number.Rational;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.intake.BodilessUpgrade;
import dev.proxyline.server.web.intake.ClientProbe;
import dev.proxyline.server.web.intake.JobInterceptor;
import dev.proxyline.server.web.json.AcceptedTypes;
import dev.proxyline.server.web.json.RequestConverter;
import dev.proxyline.server.web.json.RequestParser;
import dev.proxyline.server.web.problem.ProblemValve;
import dev.proxyline.server.web.problem.Problems;
import java.util.List;
import org.apache.catalina.core.StandardHost;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Puts the intake, the JSON reader and the problem documents in their places. */
@Configuration(proxyBeanMethods = false)
final class WebConfiguration implements WebMvcConfigurer {

    /**
     * Over HTTP/2 Tomcat credits a connection 20 for each frame of data, debits it this number divided by the frame's size, and
     * closes it when it is in debt. Its default of 1,024 thus ends a table that is streamed row by row.
     */
    private static final int SMALL_FRAME_DEBIT = 20;

    private final StrictQuery query = new StrictQuery();
    private final JobInterceptor jobs;
    private final RequestParser parser;

    WebConfiguration(JobInterceptor jobs, RequestParser parser) {
        this.jobs = jobs;
        this.parser = parser;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(query).addPathPatterns("/api/**");
        registry.addInterceptor(jobs).addPathPatterns("/api/**", "/v3/**");
    }

    /** Each view of the explorer has an address of its own, but all are one page. */
    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        for (String view : List.of("/plane.html", "/survey.html")) {
            registry.addViewController(view).setViewName("forward:/index.html");
        }
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(query);
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.configureMessageConvertersList(list -> list.add(0, new RequestConverter(parser)));
    }

    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        negotiation.strategies(List.of(new AcceptedTypes()));
    }

    @Bean
    static JacksonModule exactNumbers() {
        return new SimpleModule().addSerializer(Rational.class, ToStringSerializer.instance);
    }

    @Bean
    static TomcatConnectorCustomizer tomcatProtocols(ObjectProvider<Limits> limits) {
        return connector -> {
            // A client that asks first is invited to send its body only if the body is wanted.
            connector.setProperty("continueResponseTiming", "onRead");
            // Left to itself, Linux gives each stalled reader 4 MB, and a few hundred use up what it allows all sockets
            // together.
            connector.setProperty("socket.txBufSize", String.valueOf(256 << 10));
            if (connector.findUpgradeProtocols().length > 0) {
                long longestPause = limits.getObject().transferTimeout().toMillis();
                Http2Protocol http2 = new BodilessUpgrade();
                http2.setReadTimeout(longestPause);
                http2.setStreamReadTimeout(longestPause);
                http2.setStreamWriteTimeout(longestPause);
                http2.setOverheadDataThreshold(SMALL_FRAME_DEBIT);
                connector.addUpgradeProtocol(http2);
            }
        };
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcatValves(ObjectProvider<Problems> problems) {
        return factory -> {
            factory.addContextValves(new ClientProbe());
            factory.addContextCustomizers(context -> {
                StandardHost host = (StandardHost) context.getParent();
                host.setErrorReportValveClass(ProblemValve.class.getName());
                host.getPipeline().addValve(new ProblemValve(problems::getObject));
            });
        };
    }
}
