package dev.proxyline.server.table;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithLength;
import dev.proxyline.testing.Xlsx;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TableFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of(
                Imports.utf8("name,x,w\r\na,.875,1\r\n\"b,\"\"c\",NA,2\r\nTotal,10%,3\r\n"),
                Imports.utf8("sep=;\nA title\n\n'name';X ;w\na;1.234,5;1\nb;−0,5;2\n"),
                Imports.utf8("1\n2,5\n1/3\n"),
                "name\tx\nÅ\t1e-3\n".getBytes(StandardCharsets.UTF_16),
                Imports.fixture("written/r-default.txt"),
                Imports.fixture("written/np-header.txt"),
                Imports.fixture("written/pd-euro.csv"),
                Imports.fixture("written/pd-columns.json"),
                Imports.fixture("written/pd-split.json"),
                Imports.fixture("written/pd.csv.gz"),
                Imports.fixture("written/pd.csv.zip"),
                Imports.utf8("{\"data\":[{\"x\":1,\"name\":{\"a\":[null]}}],\"w\":[[1]]}"),
                Xlsx.of(Xlsx.row(1, Xlsx.text("x")) + Xlsx.row(2, Xlsx.number("7.4"))));
    }

    static Stream<Arguments> surveys() {
        return Stream.of(
                        Imports.utf8("name,x,w\na,Agree,1\nb,?,77\nc,a,2\n"),
                        Imports.utf8("name,x,w\na,q1,1\na,q2,2\nb,q1,\na,q1,3\n"),
                        Imports.utf8("n,B [a],B [b],B [c]\na,x,,No\nb,,1,Yes\nc,x,1,N/A\n"),
                        Imports.utf8("n,l,r\na,\"Oars, Paint, tar\",a b\nb,Oars;Boats;,b a c\nc,,c\n"),
                        Imports.utf8("n,1st choice,2nd choice,3rd choice\na,x,y,z\nb,z,,x\n"),
                        Imports.utf8("m,a,b,c\nA@b.c,1,2,2\na@b.c,3,,1\nTotal,4,2,3\n"),
                        Imports.utf8("t,a,b\n2026-03-01 9:00,Agree,Don't know\n1/3/26 8:00 PM,Agre,10 - far\n"),
                        Imports.utf8("name,How far?,\n,x,w\n1,2,3\n2,4,5\n"),
                        Imports.utf8("name;x;w\nName;Dues;Pay\n\"{\"\"ImportId\"\":1}\";;\na;0,5;1\nb;1;2\n"))
                .flatMap(file -> IntStream.range(0, 20).mapToObj(options -> arguments(file, options)));
    }

    @MethodSource("surveys")
    @FuzzTest
    void anySurvey(byte @NotNull @WithLength(max = 600) [] file, int options) {
        TableProperties.checkSurvey(file, options);
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyFile(byte[] file) {
        TableProperties.check(file);
    }
}
