package org.tfbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfbs.function.Catalogue;
import org.tfbs.testing.Programs;
import org.tfbs.testing.Run;
import org.tfbs.testing.Sheets;

/**
 * A Maven project of someone else's, depending on the library. The two are built as modules of one run, so that Maven
 * resolves the real pom.xml and the thin jar's classes without anything being installed in the local repository.
 */
class LibraryIT {
    private static final String BOTH = """
            <project><modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId><artifactId>both</artifactId><version>1</version><packaging>pom</packaging>
              <modules><module>library</module><module>desk</module></modules>
            </project>
            """;
    private static final String DESK = """
            <project><modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId><artifactId>desk</artifactId><version>1</version>
              <dependencies>
                <dependency><groupId>org.tfbs</groupId><artifactId>tfbs</artifactId><version>%s</version></dependency>
              </dependencies>
              <build><plugins>
                <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
                <plugin>
                  <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.5.1</version>
                  <executions><execution><phase>compile</phase><goals><goal>exec</goal></goals></execution></executions>
                  <configuration>
                    <executable>${java.home}/bin/java</executable>
                    <arguments><argument>-cp</argument><classpath/><argument>Desk.java</argument></arguments>
                  </configuration>
                </plugin>
              </plugins></build>
            </project>
            """;
    private static final String PROGRAM = """
            import org.tfbs.Tfbs;
            import org.tfbs.model.*;

            public class Desk {
                public static void main(String[] arguments) {
                    double[] hundred = {100};
                    double[] rate = {0.05};
                    System.out.println("European " + Tfbs.puts(
                            hundred, hundred, rate, new double[] {0.2}, new double[1], new double[] {1}, 1)[0]);
                    System.out.println("American " + Tfbs.price(
                            Vanilla.american(OptionType.PUT, 100, 1), new Market(100, 0.05, 0.2, 0), Model.caputo(1)));
                    for (String jar : System.getProperty("java.class.path").split(java.io.File.pathSeparator)) {
                        System.out.println(new java.io.File(jar).getName());
                    }
                }
            }
            """;

    @Test
    void pricesAnOptionWithoutPoi(@TempDir Path folder) throws Exception {
        Path maven = Programs.require("mvn");
        Path classes = Files.createDirectories(folder.resolve("library/target/classes"));
        Files.copy(Path.of("pom.xml"), folder.resolve("library/pom.xml"));
        for (var part : Sheets.parts(Path.of("target/tfbs-" + Catalogue.VERSION + ".jar"))
                .entrySet()) {
            if (!part.getKey().endsWith("/")) {
                Files.createDirectories(classes.resolve(part.getKey()).getParent());
                Files.write(classes.resolve(part.getKey()), part.getValue());
            }
        }
        Path desk = Files.createDirectory(folder.resolve("desk"));
        Files.writeString(desk.resolve("pom.xml"), DESK.formatted(Catalogue.VERSION));
        Files.writeString(desk.resolve("Desk.java"), PROGRAM);
        Files.writeString(folder.resolve("pom.xml"), BOTH);

        Run run = Run.of(new ProcessBuilder(
                        maven.toString(),
                        "--batch-mode",
                        "--quiet",
                        "--offline",
                        "-Dquick",
                        "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                        "compile")
                .directory(folder.toFile()));

        assertThat(run.out())
                .as(run.err())
                .contains("European 5.5735260", "American 6.090", "commons-math3")
                .doesNotContain("poi-", "xmlbeans", "picocli", "log4j", "libreoffice");
        assertThat(classes.resolve("org/apache")).doesNotExist();
    }
}
