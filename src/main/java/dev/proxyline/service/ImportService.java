package dev.proxyline.service;

import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.ImportedTable;
import dev.proxyline.table.TableLimits;
import dev.proxyline.table.TablePreview;
import dev.proxyline.table.extract.TableImport;
import org.springframework.stereotype.Service;

/** Takes positions out of users' files, within the limits. */
@Service
public final class ImportService {
    private final TableLimits limits;
    private final Computations computations;

    ImportService(Limits limits, Computations computations) {
        this.limits = new TableLimits(
                limits.maxTableRows(),
                limits.maxTableColumns(),
                limits.maxUnpackedSize().toBytes(),
                limits.maxNameLength(),
                limits.numbers(),
                limits.maxDenominatorDigits());
        this.computations = computations;
    }

    public ImportedTable importTable(byte[] file, ImportOptions options, Job job) {
        return computations.run("import", job, () -> TableImport.read(file, options, limits, job));
    }

    public TablePreview preview(byte[] file, ImportOptions options, Job job) {
        return computations.run("preview", job, () -> TableImport.preview(file, options, limits, job));
    }
}
