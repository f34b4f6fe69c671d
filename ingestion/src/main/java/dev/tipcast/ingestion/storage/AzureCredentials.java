package dev.tipcast.ingestion.storage;

import dev.tipcast.domain.storage.Locations;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Azure's usual environment variables into Hadoop's settings for {@code wasb(s)} and {@code abfs(s)} URIs. */
public final class AzureCredentials {
    private static final Pattern AZURE = Pattern.compile("(?i)(wasb|abfs)s?://([^@/]+)@(([^./:]+)[^/]*).*");
    private static final String EMULATOR = "devstoreaccount1";

    private final Map<String, String> variables;

    private AzureCredentials(Map<String, String> environment) {
        variables = new HashMap<>(environment);
        for (String part :
                environment.getOrDefault("AZURE_STORAGE_CONNECTION_STRING", "").split(";", -1)) {
            String[] pair = part.split("=", 2);
            if (pair.length == 2) {
                variables.put("connection." + pair[0].strip().toLowerCase(Locale.ROOT), pair[1]);
            }
        }
    }

    /**
     * The settings for these locations. Credentials that name an account are given to that account alone.
     *
     * @param environment such as {@link System#getenv()}
     */
    public static Map<String, String> settings(Map<String, String> environment, List<String> locations) {
        AzureCredentials credentials = new AzureCredentials(environment);
        Map<String, String> settings = new LinkedHashMap<>();
        for (String location : locations) {
            Matcher uri = AZURE.matcher(location);
            if (uri.matches()) {
                boolean abfs = uri.group(1).equalsIgnoreCase("abfs");
                settings.putAll(credentials.settings(abfs, uri.group(2), uri.group(3), uri.group(4)));
            }
        }
        return settings;
    }

    private Map<String, String> settings(boolean abfs, String container, String host, String account) {
        if (host.equals(EMULATOR)) {
            return Map.of("fs.azure.storage.emulator.account.name", EMULATOR);
        }
        Optional<String> key = secret(
                account, "accountkey", "AZURE_STORAGE_KEY", "AZURE_STORAGE_ACCOUNT_KEY", "AZURE_STORAGE_ACCESS_KEY");
        if (key.isPresent()) {
            return Map.of("fs.azure.account.key." + host, key.get());
        }
        Optional<String> signature = secret(account, "sharedaccesssignature", "AZURE_STORAGE_SAS_TOKEN")
                .map(token -> token.replaceFirst("^\\?", ""));
        if (signature.isPresent()) {
            return abfs
                    ? Map.of(
                            "fs.azure.account.auth.type." + host,
                            "SAS",
                            "fs.azure.sas.fixed.token." + host,
                            signature.get())
                    : Map.of("fs.azure.sas." + container + "." + host, signature.get());
        }
        return abfs ? servicePrincipal(host) : Map.of();
    }

    private Map<String, String> servicePrincipal(String host) {
        Optional<String> tenant = first("AZURE_TENANT_ID");
        Optional<String> client = first("AZURE_CLIENT_ID");
        Optional<String> secret = first("AZURE_CLIENT_SECRET");
        if (tenant.isEmpty() || client.isEmpty() || secret.isEmpty()) {
            return Map.of();
        }
        String authority = first("AZURE_AUTHORITY_HOST").orElse("https://login.microsoftonline.com");
        return Map.of(
                "fs.azure.account.auth.type." + host,
                "OAuth",
                "fs.azure.account.oauth.provider.type." + host,
                "org.apache.hadoop.fs.azurebfs.oauth2.ClientCredsTokenProvider",
                "fs.azure.account.oauth2.client.endpoint." + host,
                Locations.child(authority, tenant.get() + "/oauth2/token"),
                "fs.azure.account.oauth2.client.id." + host,
                client.get(),
                "fs.azure.account.oauth2.client.secret." + host,
                secret.get());
    }

    private Optional<String> secret(String account, String connectionKey, String... names) {
        if (first("connection.accountname").orElse(account).equalsIgnoreCase(account)
                && first("connection." + connectionKey).isPresent()) {
            return first("connection." + connectionKey);
        }
        String owner =
                first("AZURE_STORAGE_ACCOUNT", "AZURE_STORAGE_ACCOUNT_NAME").orElse(account);
        return owner.equalsIgnoreCase(account) ? first(names) : Optional.empty();
    }

    private Optional<String> first(String... names) {
        return Arrays.stream(names)
                .map(name -> variables.getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
