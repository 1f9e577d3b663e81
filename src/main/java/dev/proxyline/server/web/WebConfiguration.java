package dev.proxyline.server.web;

import dev.proxyline.number.Rational;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.intake.BodilessUpgrade;
import dev.proxyline.server.web.intake.BodyFilter;
import dev.proxyline.server.web.intake.Connection;
import dev.proxyline.server.web.intake.JobInterceptor;
import dev.proxyline.server.web.intake.PatientProtocol;
import dev.proxyline.server.web.json.AcceptedTypes;
import dev.proxyline.server.web.json.RequestConverter;
import dev.proxyline.server.web.json.RequestParser;
import dev.proxyline.server.web.problem.ProblemValve;
import dev.proxyline.server.web.problem.Problems;
import jakarta.servlet.DispatcherType;
import java.util.List;
import org.apache.catalina.core.StandardHost;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Puts the intake, the JSON reader and the problem documents in their places. */
@Configuration(proxyBeanMethods = false)
final class WebConfiguration implements WebMvcConfigurer {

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
        registry.addInterceptor(jobs).addPathPatterns("/api/**");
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
    static FilterRegistrationBean<BodyFilter> bodyFilter(Limits limits, Problems problems) {
        FilterRegistrationBean<BodyFilter> registration =
                new FilterRegistrationBean<>(new BodyFilter(limits, problems));
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 20);
        return registration;
    }

    @Bean
    static TomcatConnectorCustomizer tomcatProtocols(ObjectProvider<Limits> limits) {
        return connector -> {
            // Keeps Tomcat from sending 100 Continue at once. Upload sends it, if it wants the body.
            connector.setProperty("continueResponseTiming", "onRead");
            if (connector.findUpgradeProtocols().length > 0) {
                connector.addUpgradeProtocol(new BodilessUpgrade());
            }
            ((PatientProtocol) connector.getProtocolHandler())
                    .allowPausesOf(limits.getObject().transferTimeout());
        };
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcatValves(ObjectProvider<Problems> problems) {
        return factory -> {
            factory.setProtocol(PatientProtocol.class.getName());
            factory.addContextValves(new Connection.Valve());
            factory.addContextCustomizers(context -> {
                // The welcome page is a forward, after which its answer is still held and has yet to be sent.
                context.setSuspendWrappedResponseAfterForward(false);
                StandardHost host = (StandardHost) context.getParent();
                host.setErrorReportValveClass(ProblemValve.class.getName());
                host.getPipeline().addValve(new ProblemValve(problems::getObject));
            });
        };
    }
}
