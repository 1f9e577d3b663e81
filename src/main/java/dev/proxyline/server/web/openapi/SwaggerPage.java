package dev.proxyline.server.web.openapi;

import java.io.IOException;
import java.io.InputStream;
import org.springdoc.core.properties.SwaggerUiConfigParameters;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Component;

/**
 * Has Swagger UI open the import routes on {@code text/csv}, whose examples run as they stand. It opens a route on its
 * first content type, and the document must list multipart first for generated clients.
 */
@Component
@ConditionalOnBooleanProperty(
        name = {"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"},
        matchIfMissing = true)
final class SwaggerPage extends SwaggerIndexPageTransformer {

    private static final String PLUGINS = "plugins: [";

    private static final String EXAMPLES_FIRST = """
            { statePlugins: { spec: { wrapActions: { updateJsonSpec: (update) => (api) => {
              for (const { post } of Object.values(api.paths)) {
                const body = post?.requestBody;
                if (body?.content["text/csv"]) {
                  body.content = { "text/csv": body.content["text/csv"], ...body.content };
                }
              }
              return update(api);
            } } } } },
            """;

    SwaggerPage(
            SwaggerUiConfigProperties config,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider mappers) {
        super(config, oauth, welcome, mappers);
    }

    @Override
    protected String defaultTransformations(SwaggerUiConfigParameters parameters, InputStream script)
            throws IOException {
        return super.defaultTransformations(parameters, script).replace(PLUGINS, PLUGINS + EXAMPLES_FIRST);
    }
}
